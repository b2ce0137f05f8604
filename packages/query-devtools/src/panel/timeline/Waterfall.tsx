import type { Trace } from '@freshet/query-core/internal'
import type { VNode } from 'preact'
import { formatInstant, formatDuration, plural } from '../format'
import { Badge } from '../parts/controls'
import { gapsIn, timeScale, type Span, type TimeScale } from './timeScale'
import { durationOf, fetchOf, nameOf, shortCauseOf, STATUSES, statusOf } from './traceText'

/** The share of the axis that a label needs. */
const LABEL_WIDTH = 0.25

const percent = (share: number): string => `${share * 100}%`

const spanOf = (trace: Trace): Span => [trace.startedAt, trace.startedAt + durationOf(trace)]

function pausesOf(trace: Trace): Span[] {
  const [, end] = spanOf(trace)
  return trace.pauses.map(({ from, to = end }) => [from, Math.min(to, end)])
}

const workOf = (trace: Trace): Span[] => gapsIn(spanOf(trace), pausesOf(trace))

/** Draws traces against an axis that fits those in view. */
export function waterfall(visible: readonly Trace[]): { header: VNode; row(trace: Trace): VNode } {
  const times = visible.length ? visible.flatMap(spanOf) : [0]
  const start = Math.min(...times)
  const scale = timeScale([start, Math.max(...times)], visible.flatMap(workOf))
  return {
    header: <Axis start={start} scale={scale} />,
    row: (trace) => <TraceRow trace={trace} scale={scale} />,
  }
}

function Axis({ start, scale }: { start: number; scale: TimeScale }): VNode {
  const labels = [start]
  for (const [, time] of scale.cuts) {
    const hasRoom = scale.at(time) - scale.at(labels.at(-1)!) > LABEL_WIDTH
    if (hasRoom && scale.at(time) < 1 - LABEL_WIDTH / 2) labels.push(time)
  }
  return (
    <div class="axis" aria-hidden="true">
      <span class="status">Status</span>
      <span class="name">Query or mutation</span>
      <span class="cause">Cause</span>
      <span class="track">
        {labels.map((time) => (
          <span style={{ left: percent(scale.at(time)) }}>{formatInstant(time)}</span>
        ))}
      </span>
      <span class="column">Time</span>
    </div>
  )
}

function TraceRow({ trace, scale }: { trace: Trace; scale: TimeScale }): VNode {
  const status = statusOf(trace)
  const [tone] = STATUSES[status]
  const retries = trace.retries.at(-1)?.failureCount
  const cause = shortCauseOf(trace)
  const across = ([from, to]: Span): Record<string, string> => ({
    left: percent(scale.at(from)),
    width: percent(scale.at(to) - scale.at(from)),
  })

  return (
    <>
      <Badge tone={tone}>{status}</Badge>
      <span class="name">{nameOf(trace)}</span>
      <span class="cause" title={cause}>
        {cause}
        {retries && <span class="retries">, {plural(retries, 'retry', 'retries')}</span>}
      </span>
      <span class="track" data-tone={tone} aria-hidden="true">
        {scale.cuts.map((cut) => (
          <span class="cut" style={across(cut)} />
        ))}
        {pausesOf(trace).map((pause) => (
          <span class="pause" style={across(pause)} />
        ))}
        {workOf(trace).map((work) => (
          <span class={fetchOf(trace) ? 'bar' : 'bar write'} style={across(work)} />
        ))}
        {trace.retries.map(({ at }) => (
          <span class="retry" style={{ left: percent(scale.at(at)) }} />
        ))}
      </span>
      <span class="column">
        {trace.wasUnderWay && '≥ '}
        {formatDuration(durationOf(trace))}
      </span>
    </>
  )
}
