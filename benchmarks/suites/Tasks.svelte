<script>
  import Task from './Task.svelte'

  const { client, show, length } = $props()
</script>

{#each { length }, id (id)}<Task {client} {show} {id} />{/each}
