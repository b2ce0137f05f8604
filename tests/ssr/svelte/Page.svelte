<script>
  import { createOutbox, createQueries, createQuery, useIsFetching } from '@freshet/svelte-query'
  import { rowText } from '../queries'

  const { queries } = $props()
  const fresh = createQuery(() => queries.fresh)
  const stale = createQuery(() => queries.stale)
  const slow = createQuery(() => queries.slow)
  const list = createQueries(() => ({ queries: [queries.early] }))
  const fetching = useIsFetching()
  const outbox = createOutbox()
</script>

{#snippet row(name, text)}
  <p id={name}>
    {#if text.startsWith('success')}<b>{text}</b>{:else}<i>{text}</i>{/if}
  </p>
{/snippet}

{@render row('fresh', rowText('fresh', fresh))}
{@render row('stale', rowText('stale', stale))}
{@render row('early', rowText('early', list[0]))}
{@render row('fetching', rowText('fetching', fetching.current))}
{@render row('outbox', rowText('outbox', outbox.pending.length))}
{@render row('slow', rowText('slow', slow))}
