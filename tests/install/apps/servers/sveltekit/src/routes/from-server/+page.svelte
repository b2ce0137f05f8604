<script>
  import { HydrationBoundary } from '@freshet/svelte-query'
  import Tasks from '../+page.svelte'

  const { data } = $props()
</script>

<HydrationBoundary state={data.state}><Tasks /></HydrationBoundary>
