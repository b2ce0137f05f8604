<script lang="ts">
  const { create }: { create: () => any } = $props()
  // svelte-ignore state_referenced_locally
  export const editor = create()
</script>

{#if editor.draft}
  <input bind:value={editor.draft.title} />
  <input bind:value={editor.draft.owner.name} />
  {#each editor.draft.rows as row (row.id)}
    <input bind:value={row.text} />
  {/each}
{/if}
