<script lang="ts">
  import { toastsOf } from '@freshet/example-board'
  import { createOutbox } from '@freshet/svelte-query'

  const outbox = createOutbox()
</script>

<div class="toasts">
  {#each toastsOf(outbox) as toast (toast.id)}
    <p class="toast {toast.kind}" role="alert">
      <span>{toast.text}</span>
      {#each Object.entries(toast.actions) as [label, act] (label)}
        <button onclick={act}>{label}</button>
      {/each}
    </p>
  {/each}
</div>
