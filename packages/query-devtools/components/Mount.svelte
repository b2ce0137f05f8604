<script>
  import { useQueryClient } from '@freshet/svelte-query'
  import { untrack } from 'svelte'

  const { mount, client, ...options } = $props()
  const provided = useQueryClient(untrack(() => client))

  // Before the effects of other components, so that their first reads are recorded.
  $effect.pre(() => mount(client ?? provided, { ...options }))
</script>
