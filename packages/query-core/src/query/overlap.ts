import { isDeepEqual } from '../sharing/replaceEqualDeep'
import type { FetchRun } from './fetchRun'
import { applyLayer, type Layer } from './layer'
import type { InfiniteData } from './pages'
import type { AnyQuery } from './query'

/** Whether the server may have a layer's write. Another tab may be sending one that is stored. */
export const mayBeSent = ({ owner }: Layer): boolean =>
  owner.phase === 'unsent' ? owner.course.isStored : owner.phase !== 'failed'

/** Notes that the response on its way may or may not hold a write. */
export function markOverlap({ fetcher: { run } }: AnyQuery): void {
  if (run) run.overlapped = true
}

/**
 * Whether showing a response could count a write twice, or make it vanish. Nothing in a response
 * says whether it holds a write that was being sent meanwhile:
 *
 *     write      ──────▶ server ──────────▶ folded
 *     request 1     ──▶ before? after? ──▶ discarded    request 2 ──▶ trusted
 *
 * With no data yet, there is nothing better to show.
 */
export function mayMiscountWrite(run: FetchRun, loaded: unknown): boolean {
  if (run.query.state.data === undefined) return false
  return run.direction ? mayMiscountInPage(run, loaded) : run.overlapped
}

/** A further page replaces nothing, so it only matters if a write bears on that very page. */
function mayMiscountInPage({ query, direction, foldedLayers }: FetchRun, loaded: unknown): boolean {
  const newPage = (data: unknown): unknown =>
    (data as InfiniteData<unknown> | undefined)?.pages?.at(direction === 'forward' ? -1 : 0)
  const differ = (a: unknown, b: unknown): boolean => !isDeepEqual(newPage(a), newPage(b))

  return (
    !!foldedLayers?.some((layer) => differ(loaded, applyLayer(layer, loaded))) ||
    // A layer that is still there is applied to the page, which is right if twice is as good as once.
    !!query.layers?.all.filter(mayBeSent).some((layer) => {
      const once = applyLayer(layer, loaded)
      return differ(once, applyLayer(layer, once))
    })
  )
}
