import { countsQuery, numberLabel, TAB_LABELS, TABS, type Tab } from '@freshet/example-board'
import { useQuery } from '@freshet/react-query'

export function Tabs({ shown, onShow }: { shown: Tab; onShow: (tab: Tab) => void }) {
  const { data: counts } = useQuery(countsQuery)
  return (
    <div className="tabs" role="group" aria-label="Show">
      {TABS.map((tab) => (
        <button key={tab} aria-pressed={tab === shown} onClick={() => onShow(tab)}>
          {TAB_LABELS[tab]} <span className="count">{numberLabel(counts?.[tab])}</span>
        </button>
      ))}
    </div>
  )
}
