<!-- Wrong on purpose: the two sides differ, and only the browser loads the query. -->
<script>
  import { createQuery, isServer } from '@freshet/svelte-query'

  createQuery({
    queryKey: ['unsent'],
    queryFn: () => fetch('/api/tasks').then((answer) => answer.json()),
  })
</script>

<main>{isServer ? 'Server' : 'Browser'}</main>
