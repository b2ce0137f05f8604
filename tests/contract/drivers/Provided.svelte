<script>
  import { QueryClientProvider } from '@freshet/svelte-query'
  import Shown from './Shown.svelte'

  const { client, setup } = $props()
</script>

<QueryClientProvider {client}><Shown {setup} /></QueryClientProvider>
