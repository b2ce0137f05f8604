<script lang="ts">
  import { actionsOf, toasts } from '@freshet/example-board'
  import { useMutationState, useQueryClient } from '@freshet/svelte-query'

  const client = useQueryClient()
  const shown = useMutationState(toasts)
</script>

<div class="toasts">
  {#each shown as toast (toast.id)}
    <p class="toast {toast.kind}" role="alert">
      <span>{toast.text}</span>
      {#each Object.entries(actionsOf(toast, client)) as [label, act] (label)}
        <button onclick={act}>{label}</button>
      {/each}
    </p>
  {/each}
</div>
