import type { VNode } from 'preact'
import { HISTORY_LIMIT } from '../../shell/history'
import { usePanel } from '../context'
import { formatCount } from '../format'
import { Search } from '../parts/controls'
import { matcherFor } from '../parts/search'
import { WindowedList } from '../parts/WindowedList'
import { TraceDetail } from './TraceDetail'
import { nameOf, shortCauseOf, statusOf } from './traceText'
import { waterfall } from './Waterfall'

export function TimelineView(): VNode {
  const { session, place, go } = usePanel()
  const { timelineSearch: search, trace: selected } = place
  const matches = matcherFor(search)
  const all = session.history.traces
  const traces = search
    ? all.filter((trace) => matches(`${nameOf(trace)} ${shortCauseOf(trace)} ${statusOf(trace)}`))
    : all

  function clear(): void {
    session.history.clear()
    go({ trace: undefined })
  }

  return (
    <>
      <div class="toolbar">
        <Search
          label="Filter the timeline"
          value={search}
          onChange={(timelineSearch) => go({ timelineSearch })}
        />
        <span class="legend">
          <span>
            <i class="bar" /> fetch
          </span>
          <span>
            <i class="bar write" /> mutation
          </span>
          <span>
            <i class="pause" /> waiting
          </span>
          <span>
            <i class="retry" /> failed attempt
          </span>
          <span>
            <i class="cut" /> idle time, cut short
          </span>
        </span>
        {all.length === HISTORY_LIMIT && <small>The latest {formatCount(HISTORY_LIMIT)}</small>}
        <button class="end" onClick={clear}>
          Clear timeline
        </button>
      </div>
      <div class="split timeline">
        <WindowedList
          label="Timeline"
          items={traces}
          selected={selected ? traces.indexOf(selected) : -1}
          onSelect={(trace) => go({ trace })}
          keyOf={(trace) => trace}
          layout={waterfall}
          empty={search ? 'Nothing matches.' : 'Fetches and mutations appear here as they begin.'}
          followsEnd
        />
        {selected && (
          <TraceDetail key={selected} trace={selected} onClose={() => go({ trace: undefined })} />
        )}
      </div>
    </>
  )
}
