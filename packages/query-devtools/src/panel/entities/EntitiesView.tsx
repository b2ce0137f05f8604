import { itemsOf } from '@freshet/query-core/internal'
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { usePanel } from '../context'
import { clip, plural } from '../format'
import { Badge, Search } from '../parts/controls'
import { NoDetail } from '../parts/Detail'
import { matcherFor } from '../parts/search'
import { WindowedList } from '../parts/WindowedList'
import { ItemDetail } from './ItemDetail'

export function EntitiesView(): VNode {
  const { session, revision, place, go } = usePanel()
  const { itemSearch: search, item: label } = place
  const all = useMemo(() => itemsOf(session.client), [revision])
  const matches = matcherFor(search)
  const items = search ? all.filter((each) => matches(each.label)) : all
  const selected = all.find((each) => each.label === label)

  return (
    <>
      <div class="toolbar">
        <Search label="Filter items" value={search} onChange={(itemSearch) => go({ itemSearch })} />
      </div>
      <div class="split">
        <WindowedList
          label="Items"
          items={items}
          selected={selected ? items.indexOf(selected) : -1}
          onSelect={(item) => go({ item: item.label })}
          keyOf={(item) => item.label}
          layout={() => ({
            row: (item) => (
              <>
                <span class="name">
                  <span class="code">{clip(item.label)}</span>
                </span>
                {item.editCount > 0 && (
                  <Badge tone="busy">{plural(item.editCount, 'pending edit')}</Badge>
                )}
              </>
            ),
          })}
          empty={
            search ? 'No item matches.' : 'No query holds entities. Give one the entities option.'
          }
        />
        {selected ? (
          <ItemDetail key={label} item={selected} />
        ) : (
          <NoDetail>
            {label === undefined
              ? 'Choose an item to see which queries hold it, and its pending edits.'
              : 'No query holds that item now.'}
          </NoDetail>
        )}
      </div>
    </>
  )
}
