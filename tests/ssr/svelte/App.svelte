<script>
  import { HydrationBoundary, QueryClientProvider } from '@freshet/svelte-query'
  import Page from './Page.svelte'

  const { client, queries, state } = $props()
</script>

<QueryClientProvider {client}>
  <HydrationBoundary {state}><Page {queries} /></HydrationBoundary>
</QueryClientProvider>
