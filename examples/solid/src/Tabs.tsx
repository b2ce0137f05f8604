import { countsQuery, numberLabel, TAB_LABELS, TABS, type Tab } from '@freshet/example-board'
import { useQuery } from '@freshet/solid-query'
import { For } from 'solid-js'

export function Tabs(props: { shown: Tab; onShow: (tab: Tab) => void }) {
  const counts = useQuery(() => countsQuery)
  return (
    <div class="tabs" role="group" aria-label="Show">
      <For each={TABS}>
        {(tab) => (
          <button aria-pressed={tab === props.shown} onClick={() => props.onShow(tab)}>
            {TAB_LABELS[tab]} <span class="count">{numberLabel(counts.data?.[tab])}</span>
          </button>
        )}
      </For>
    </div>
  )
}
