<script lang="ts">
  const { error, onretry }: { error: Error | null; onretry: () => void } = $props()
</script>

{#if error}
  <p class="problem" role="alert">
    {error.message}
    <button type="button" onclick={onretry}>Try again</button>
  </p>
{/if}
