import type { QueryClient } from '../../client/queryClient'
import { hashKey } from '../../keys/hash'
import type { ListCall } from './listMutation'
import { currentId } from '../temporaryIds/temporaryIds'

/** The fields that an update sets, or nothing if an `updater` may have changed any. */
type Fields = string[] | undefined

interface Update {
  readonly list: string
  readonly id: unknown
  readonly fields: Fields
  /** The fields of each update of the same item that was pending at the same time. */
  readonly rivals: Fields[]
}

const pendingUpdates = /* @__PURE__ */ new WeakMap<QueryClient, Set<Update>>()

/**
 * Gives a function that takes from an update's answer what it is safe to show. The server may have
 * handled overlapping updates in either order, so an answer can hold another one's old value:
 *
 *     title = B ──────────────────▶ { title: B, done: true }
 *        done = true ──▶ { title: A, done: true }      folded last, this would bring A back
 */
export function trackRivals(
  { mutation, queryKey }: ListCall,
  id: unknown,
  fields: Fields,
): (answer: object) => object {
  const { client } = mutation
  const pending = pendingUpdates.get(client) ?? new Set()
  const update: Update = { list: hashKey(queryKey), id, fields, rivals: [] }
  for (const other of pending) {
    if (other.list !== update.list || currentId(client, other.id) !== currentId(client, id))
      continue
    other.rivals.push(fields)
    update.rivals.push(other.fields)
  }
  pendingUpdates.set(client, pending.add(update))
  mutation.write!.onEnd = () => pending.delete(update)

  const isTrusted = (field: string): boolean =>
    fields?.includes(field) ||
    update.rivals.every((theirs) => fields && theirs && !theirs.includes(field))
  return (answer) =>
    Object.fromEntries(Object.entries(answer).filter(([field]) => isTrusted(field)))
}
