<script>
  import Shown from './Shown.svelte'

  const { page, use } = $props()
</script>

<page.library.QueryClientProvider client={page.client}>
  {#each page.components as component (component)}
    {#if component.isShown()}
      <svelte:boundary>
        <Shown
          {component}
          {use}
          shared={page.inputs}
          id={page.inputs.id}
          enabled={page.inputs.enabled}
        />
        {#snippet failed(error)}caught {error.message}{/snippet}
      </svelte:boundary>
    {/if}
  {/each}
</page.library.QueryClientProvider>
