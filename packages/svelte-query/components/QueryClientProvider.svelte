<script>
  import { onMount, setContext, untrack } from 'svelte'
  import { environmentManager, QueryClient, setQueryClientContext } from '../dist/primitives.js'

  const props = $props()
  const id = $props.id()
  const client = untrack(() => props.client) ?? new QueryClient()

  setQueryClientContext(client)
  // Svelte tells of hydration in no other way: ids from a server end in s1, s2 and so on.
  if (/s\d+$/.test(id)) {
    // SvelteKit fills the cache by running `load` again in the browser, hence `trustsCache`.
    const serverRendered = {
      current: { isServer: environmentManager.isServer(), trustsCache: true },
    }
    setContext(Symbol.for('freshet.serverRendered'), serverRendered)
    onMount(() => void (serverRendered.current = undefined))
  }
  $effect(() => {
    client.mount()
    return () => client.unmount()
  })
</script>

{@render props.children?.()}
