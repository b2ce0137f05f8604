<script>
  // Through the forwarder, which has to pass the components on.
  import { QueryClientProvider } from '@tanstack/svelte-query'
  import Tasks from './Tasks.svelte'
</script>

<QueryClientProvider><Tasks /></QueryClientProvider>
