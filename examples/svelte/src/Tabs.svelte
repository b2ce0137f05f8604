<script lang="ts">
  import { countsQuery, numberLabel, TAB_LABELS, TABS, type Tab } from '@freshet/example-board'
  import { createQuery } from '@freshet/svelte-query'

  let { shown = $bindable() }: { shown: Tab } = $props()
  const counts = createQuery(countsQuery)
</script>

<div class="tabs" role="group" aria-label="Show">
  {#each TABS as tab (tab)}
    <button aria-pressed={tab === shown} onclick={() => (shown = tab)}>
      {TAB_LABELS[tab]} <span class="count">{numberLabel(counts.data?.[tab])}</span>
    </button>
  {/each}
</div>
