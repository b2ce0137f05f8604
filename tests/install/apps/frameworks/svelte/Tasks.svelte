<script>
  import { createQuery } from '@freshet/svelte-query'
  import { tasksQuery } from '../tasks.js'

  const tasks = createQuery(() => tasksQuery)
</script>

<p>{tasks.data?.join() ?? 'Loading'}</p>
