<script>
  import { onMount, setContext } from 'svelte'
  import { environmentManager, QueryClient } from '../dist/primitives.js'

  const props = $props()
  const id = $props.id()
  let own
  const ownClient = () => (own ??= new QueryClient())
  const client = $derived(props.client ?? ownClient())

  setContext(Symbol.for('freshet.queryClient'), {
    get current() {
      return client
    },
  })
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
    const mounted = client
    mounted.mount()
    return () => mounted.unmount()
  })
</script>

{@render props.children?.()}
