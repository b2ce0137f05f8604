<script>
  import {
    HydrationBoundary,
    QueryClientProvider,
    setIsRestoringContext,
  } from '@freshet/svelte-query'
  import StoreReader from './StoreReader.svelte'

  const { client, state, options, isRestoring = false } = $props()
  setIsRestoringContext({
    get current() {
      return isRestoring
    },
  })
</script>

<QueryClientProvider {client}>
  <HydrationBoundary {state}><StoreReader {options} /></HydrationBoundary>
</QueryClientProvider>
