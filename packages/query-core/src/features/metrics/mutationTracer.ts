import type { AnyMutation } from '../../mutation/mutation'
import type { MutationCache } from '../../mutation/mutationCache'
import { Trace, type MutationName } from './trace'

export const nameOf = ({ mutationId, options }: AnyMutation): MutationName => ({
  mutationId,
  mutationKey: options.mutationKey,
})

export const undoEndOf = ({ state, options }: AnyMutation): number =>
  state.submittedAt + (options.undoTimeout ?? 0)

/** Hands over a trace of each mutation as it begins, and of those that are pending now. */
export function traceMutations(
  cache: MutationCache,
  onStart: (trace: Trace<MutationName>) => void,
): () => void {
  const running = new Map<AnyMutation, Trace<MutationName>>()

  function start(mutation: AnyMutation, wasUnderWay: boolean): void {
    const trace = new Trace(nameOf(mutation))
    trace.wasUnderWay = wasUnderWay
    const undoEndsAt = undoEndOf(mutation)
    if (undoEndsAt > trace.startedAt) trace.pauses.push({ from: trace.startedAt, to: undoEndsAt })
    trace.setPaused(mutation.state.isPaused)
    running.set(mutation, trace)
    onStart(trace)
  }

  for (const mutation of cache.findAll({ status: 'pending' })) start(mutation, true)

  return cache.subscribe((event) => {
    if ('observer' in event) return
    const { mutation } = event
    const { status, isPaused, error } = mutation.state
    const trace = running.get(mutation)
    if (!trace) {
      // One that is pending when it is added comes from storage, a server or another tab.
      if (status === 'pending' && mutation.isCached) start(mutation, event.type === 'added')
    } else if (status !== 'pending' || !mutation.isCached) {
      // One that leaves the cache while pending may never be heard of again.
      const hasOutcome =
        (status === 'success' || status === 'error') && !mutation.course?.cancellation
      running.delete(mutation)
      trace.end(hasOutcome ? status : 'cancelled', hasOutcome ? (error ?? undefined) : undefined)
    } else if (event.type === 'updated' && event.action.type === 'failed') {
      trace.progress(event.action)
    } else {
      trace.setPaused(isPaused)
    }
  })
}
