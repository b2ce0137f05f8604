<script lang="ts">
  const { create }: { create: () => any } = $props()
  // svelte-ignore state_referenced_locally
  export const editor = create()
</script>

{#if editor.data}
  <input bind:value={editor.data.title} />
  <input bind:value={editor.data.owner.name} />
  {#each editor.data.rows as row (row.id)}
    <input bind:value={row.text} />
  {/each}
{/if}
