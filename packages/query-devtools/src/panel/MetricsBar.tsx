import type { VNode } from 'preact'
import { usePanel } from './context'
import { formatCount, formatDuration, plural } from './format'

const percent = (ratio: number): string => `${+(ratio * 100).toFixed(1)}%`

export function MetricsBar(): VNode {
  const { metrics } = usePanel().session
  const { hits, reads, staleHits, fetches, backgroundErrors, backgroundFetches, ...figures } =
    metrics.getSnapshot()
  return (
    <div class="metrics" role="group" aria-label="Metrics">
      <Metric
        name="Cache hits"
        figure={figures.cacheHitRatio}
        basis={`${formatCount(hits)} of ${plural(reads, 'read')}`}
      />
      <Metric
        name="Mean fetch"
        figure={figures.meanFetchTime}
        format={formatDuration}
        basis={plural(fetches, 'fetch', 'fetches')}
      />
      <Metric
        name="Served stale"
        figure={figures.staleDataRatio}
        basis={`${formatCount(staleHits)} of ${plural(hits, 'hit')}`}
      />
      <Metric
        name="Background errors"
        figure={figures.backgroundErrorRate}
        basis={`${formatCount(backgroundErrors)} of ${plural(backgroundFetches, 'refetch', 'refetches')}`}
      />
      <button class="link" aria-label="Reset metrics" onClick={metrics.reset}>
        Reset
      </button>
    </div>
  )
}

interface MetricProps {
  name: string
  figure: number | null
  format?: (figure: number) => string
  basis: string
}

function Metric({ name, figure, format = percent, basis }: MetricProps): VNode {
  return (
    <span title={basis}>
      {name} <strong>{figure === null ? '–' : format(figure)}</strong>{' '}
      {figure !== null && <small>{basis}</small>}
    </span>
  )
}
