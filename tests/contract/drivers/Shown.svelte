<script>
  import { untrack } from 'svelte'

  const { setup } = $props()
  const text = untrack(() => setup())
</script>

{text()}
