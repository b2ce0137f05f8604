import type { FetchRun } from './fetchRun'
import type { Layer } from './layer'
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
  return run.direction && run.query.cache.checkPage
    ? run.query.cache.checkPage(run, loaded)
    : run.overlapped
}
