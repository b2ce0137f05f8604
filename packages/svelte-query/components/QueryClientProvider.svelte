<script>
  import { untrack } from 'svelte'
  import { QueryClient, setQueryClientContext } from '../dist/primitives.js'

  const props = $props()
  const client = untrack(() => props.client) ?? new QueryClient()

  setQueryClientContext(client)
  $effect(() => {
    client.mount()
    return () => client.unmount()
  })
</script>

{@render props.children?.()}
