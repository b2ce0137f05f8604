import type { QueryClient } from '../../client/queryClient'
import type { AnyMutation } from '../../mutation/mutation'
import { isCancelledError } from '../../runtime/cancelledError'
import { Deferred } from '../../runtime/deferred'

const PREFIX = 'freshet-temporary-'

/**
 * Whether `id` stands in for that of an item which the server has not created yet.
 *
 * @example
 * <li aria-busy={isTemporaryId(task.id)}>
 */
export function isTemporaryId(id: unknown): boolean {
  return typeof id === 'string' && id.startsWith(PREFIX)
}

/** Made from the idempotency key, so that a restored mutation shows its item under the same id. */
export const temporaryIdOf = ({ idempotencyKey }: AnyMutation): string => PREFIX + idempotencyKey

/** What became of a temporary id. */
class Creation extends Deferred<unknown> {
  realId: unknown
}

/** Kept for the life of the client, as a form may hold a temporary id for any length of time. */
const creations = /* @__PURE__ */ new WeakMap<QueryClient, Map<unknown, Creation>>()

function creationsOf(client: QueryClient): Map<unknown, Creation> {
  if (!creations.has(client)) creations.set(client, new Map())
  return creations.get(client)!
}

/** For an item that was created before a reload, or by another tab. */
export function rememberRealId(client: QueryClient, temporaryId: string, realId: unknown): void {
  const creation = creationsOf(client).get(temporaryId) ?? new Creation()
  creationsOf(client).set(temporaryId, creation)
  creation.resolve((creation.realId = realId))
}

/** Records and gives the real id of what `mutation` creates, once `idOf` can read it from the result. */
export function trackCreation(
  mutation: AnyMutation,
  idOf: (result: unknown) => unknown,
): Promise<unknown> {
  const creation = new Creation()
  creationsOf(mutation.client).set(temporaryIdOf(mutation), creation)
  mutation.write!.onEnd = (outcome) => {
    if ('error' in outcome) return creation.reject(outcome.error)
    creation.resolve((creation.realId ??= idOf(outcome.result)))
  }
  return creation.promise
}

/** The real id behind a temporary one, if that is known by now; otherwise `id` itself. */
export function currentId(client: QueryClient, id: unknown): unknown {
  return creationsOf(client).get(id)?.realId ?? id
}

/** If `id` is temporary, has `mutation` wait for the real one and be sent with that. */
export function sendWithRealId(
  mutation: AnyMutation,
  id: unknown,
  variablesWith: (realId: unknown) => unknown,
): void {
  if (!isTemporaryId(id)) return
  mutation.write!.resolveVariables = async () => {
    const creation = creationsOf(mutation.client).get(id)
    const realId = await creation?.promise.catch((error: unknown) => {
      if (isCancelledError(error)) void mutation.cancel()
      throw error
    })
    if (realId !== undefined) return variablesWith(realId)
    throw new Error(
      creation
        ? "The item was created, but its id is unknown. Return the item from optimisticCreate's mutationFn."
        : 'This client created no item with that temporary id. Refetch the list, and use the real id.',
    )
  }
}

/** A copy of `item` with `id` in the field that `getId` reads. */
export function withId(item: object, id: string, getId: (item: any) => unknown): object {
  const path: PropertyKey[] = []
  const recorder: object = new Proxy({}, { get: (_, field) => (path.push(field), recorder) })
  const withField = (part: any, [field, ...rest]: PropertyKey[]): any =>
    field === undefined ? id : { ...part, [field]: withField(part?.[field], rest) }
  try {
    if (getId(recorder) === recorder && path.length) return withField(item, path)
  } catch {
    // An id that is worked out from several fields has no place to be put, and needs none.
  }
  return item
}
