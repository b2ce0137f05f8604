<script lang="ts">
  import { outboxView, type Entry } from '@freshet/example-board'
  import { createOutbox } from '@freshet/svelte-query'

  const outbox = createOutbox()
  const view = $derived(outboxView(outbox))
</script>

{#snippet lines(entries: Entry[])}
  {#each entries as { id, kind, text, actions } (id)}
    <p class="write {kind}" role={kind === 'queued' ? undefined : 'alert'}>
      <span>{text}</span>
      {#each Object.entries(actions) as [label, act] (label)}
        <button onclick={act}>{label}</button>
      {/each}
    </p>
  {/each}
{/snippet}

<div class="toasts">{@render lines(view.toasts)}</div>
<section class="panel outbox" aria-label="Outbox">
  <h2 class="bar">Outbox <span class="count">{view.summary}</span></h2>
  {@render lines(view.entries)}
</section>
