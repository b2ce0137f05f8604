<script>
  import Shown from '../contract/drivers/Shown.svelte'

  const { setup, isShown = () => true, hasBoundary = true } = $props()
</script>

{#if !hasBoundary}
  <Shown {setup} />
{:else if isShown()}
  <svelte:boundary>
    <Shown {setup} />
    {#snippet failed(error, reset)}<button onclick={reset}>caught {error.message}</button>{/snippet}
  </svelte:boundary>
{/if}
