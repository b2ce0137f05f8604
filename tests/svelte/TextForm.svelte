<script lang="ts">
  const { create }: { create: () => any } = $props()
  // svelte-ignore state_referenced_locally
  export const editor = create()
</script>

<input bind:value={editor.draft} />
<input bind:value={$editor.draft} />
