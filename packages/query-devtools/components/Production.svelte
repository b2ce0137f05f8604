<script>
  import { mountDevtools } from '../dist/production.js'
  import Mount from './Mount.svelte'

  const props = $props()
</script>

<Mount {...props} mount={mountDevtools} />
