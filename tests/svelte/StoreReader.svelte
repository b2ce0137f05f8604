<svelte:options runes={false} />

<script>
  import { createQuery, useIsFetching } from '@freshet/svelte-query'

  export let options

  const query = createQuery(options)
  const fetching = useIsFetching()
  $: label = $query.data ?? $query.status
</script>

{label}/{$fetching}
