// Keeps programs away from where Vue's binding differs on purpose. See ../differences.test.ts.
import { followsChange, showsMutations, withOptions } from '../coreDifferences'
import type { Situation } from '../driver'
import type { Action, Program } from '../programs'

const suspends = ({ components }: Program) => components.some((component) => component.suspends)

export const adapt = (program: Program): Program =>
  withOptions(program, (_options, { usesSignal }, kind) => ({
    // The peer refetches with the function of a hook that has left, so all must behave alike.
    usesSignal,
    // The peer's lists ignore it.
    ...(kind === 'queries' && { throwOnError: false }),
    // After `suspense()`, the peer may select from another key's data.
    ...(suspends(program) && { selects: undefined }),
  }))

export const wouldDiffer = (action: Action, situation: Situation): boolean =>
  differsWithinTick(action, situation) || differsInSuspense(action, situation)

function differsWithinTick(action: Action, situation: Situation): boolean {
  const follows = (kind: Action['kind']) => situation.earlier.some((each) => each.kind === kind)
  switch (action.kind) {
    case 'setId':
      return follows('invalidate') || showsMutations(situation)
    case 'setEnabled':
      // The peer's refetch may come before the change.
      return follows('invalidate')
    case 'invalidate':
      // The peer refetches the key that was just left.
      return (
        (action.refetchType ?? action.filters.type) === 'all' && followsChange(action, situation)
      )
    case 'toggle':
      // The peer shows no failures to the first hook that joins a retry.
      return situation.client
        .getQueryCache()
        .findAll({ fetchStatus: 'fetching' })
        .some(({ state, observers }) => state.fetchFailureCount && !observers.length)
    case 'refetch':
      return false
    default:
      // The peer goes by the old options.
      return followsChange(action, situation)
  }
}

function differsInSuspense(
  { kind }: Action,
  { program, client, shown, earlier }: Situation,
): boolean {
  // Once it has suspended, the peer refetches even for a change that was undone within the tick.
  if (kind.startsWith('set') && suspends(program) && earlier.some((each) => each.kind === kind))
    return true
  // A component that is about to mount will be waiting by the time of the refetch.
  if (kind === 'invalidate' && suspends(program) && earlier.some((each) => each.kind === 'toggle'))
    return true
  if (!shown.includes('waiting')) return false
  // The peer goes on waiting for the old key.
  if (kind === 'setId') return true
  // It throws a cancellation.
  if (kind === 'cancelQueries')
    return program.components.some(({ hooks }) => hooks.some(({ options }) => options.throwOnError))
  // It makes do with stale data once anything happens to the query.
  const fetching = client.getQueryCache().findAll({ fetchStatus: 'fetching' })
  return (
    /refetch|invalidate|resetQueries|fetchNextPage/.test(kind) &&
    fetching.some(({ state }) => state.data)
  )
}
