<script>
  import { createQuery } from 'library'
  import { freshQuery } from './work.js'

  const { client, show, id } = $props()
  const query = createQuery(
    () => freshQuery(id),
    () => client,
  )
</script>

{show(query.data)}
