<script>
  import { untrack } from 'svelte'
  import { useHydrate, useQueryClient } from '../dist/primitives.js'

  const props = $props()
  const client = useQueryClient(untrack(() => props.queryClient))
  let hydrated

  function hydrate(state) {
    if (state !== hydrated) untrack(() => useHydrate((hydrated = state), props.options, client))
  }

  // At once, since a server runs no effects; then whenever the state is replaced.
  hydrate(untrack(() => props.state))
  $effect.pre(() => hydrate(props.state))
</script>

{@render props.children?.()}
