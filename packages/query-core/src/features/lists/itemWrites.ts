// How the pending writes of one item bear on each other.
import type { QueryKey } from '../../keys/key'
import type { Course } from '../../mutation/course'
import { rollBack } from '../../mutation/interventions'
import { Deferred } from '../../runtime/deferred'
import type { Creations } from '../temporaryIds/creations'
import { isTemporaryId } from '../temporaryIds/temporaryIds'
import type { ItemCall } from './itemCall'

/** The fields that an update sets, or nothing if an `updater` may have changed any. */
type Fields = string[] | undefined

interface ItemWrite {
  readonly course: Course
  readonly list: QueryKey
  readonly ended: Deferred<void>
  /** Of a creation whose variables have an id: the temporary id that stands in for that. */
  temporaryId?: string
  /** Of an update: what it sets, and what those set that were pending at the same time. */
  update?: { fields: Fields; rivalFields: Set<string>; hasOpaqueRival: boolean }
}

/** By the id in their variables. */
const pendingWrites = /* @__PURE__ */ new WeakMap<Creations, Map<unknown, Set<ItemWrite>>>()

function writesOf({ creations, list }: ItemCall, id: unknown): ItemWrite[] {
  return [...(pendingWrites.get(creations)?.get(id) ?? [])].filter((each) =>
    creations.isSameList(each.list, list),
  )
}

/** The call's entry among the writes of `id`, until it ends. */
function enter(call: ItemCall, id: unknown): ItemWrite {
  const { course, creations, list } = call
  const known = writesOf(call, id).find((each) => each.course === course)
  if (known) return known
  const byId = pendingWrites.get(creations) ?? new Map<unknown, Set<ItemWrite>>()
  const writes = byId.get(id) ?? new Set()
  const write: ItemWrite = { course, list, ended: new Deferred() }
  pendingWrites.set(creations, byId.set(id, writes.add(write)))
  const leave = (): void => void (writes.delete(write) && !writes.size && byId.delete(id))
  course.join({
    settle(outcome) {
      if ('result' in outcome) rollBackOverwritten(write, writesOf(call, id))
      // An update whose layer stays is still a rival, or a later answer would paint over it.
      const keepsLayer = course.isKept && course.mutation.options.rollbackOnError === false
      if (!write.update || !keepsLayer) leave()
      write.ended.resolve()
    },
    withdraw: () => course.outcome && leave(),
  })
  return write
}

/** New data would put a failed update's layer on top of what the user has since set the same field to. */
function rollBackOverwritten({ course, update }: ItemWrite, others: ItemWrite[]): void {
  for (const other of others) {
    const isOverwritten = other.update?.fields?.some((field) => update?.fields?.includes(field))
    if (isOverwritten && other.course.isKept && other.course.rank < course.rank)
      rollBack(other.course)
  }
}

/** Notes the id that the app gave a new item. */
export function claimChosenId(call: ItemCall, id: unknown, temporaryId: string): void {
  enter(call, id).temporaryId = temporaryId
}

/**
 * The ids under which an update or a delete of `id` finds its item. If the app chose `id` for an item
 * that is being created, the edit waits for that. It keeps its id whatever comes of it, as the new
 * item may be a copy of the one that it means.
 */
export function targetIds(call: ItemCall, id: unknown): unknown[] {
  const { course, creations } = call
  if (isTemporaryId(id)) {
    const creation = creations.entry(id as string)
    creations.follow(course, [creation])
    return creation.chosenId === undefined ? [id] : [id, creation.chosenId]
  }
  // A stored edit may be restored after a later creation, which is queued behind it.
  const claim = writesOf(call, id).find(
    (each) => each.temporaryId && each.course.rank < course.rank,
  )
  if (!claim) return [id]
  course.join({ wait: () => claim.ended.promise })
  return [id, claim.temporaryId]
}

/**
 * Gives a function that takes from an update's answer what it is safe to show. The server may have
 * handled overlapping updates in either order, so an answer can hold another one's old value:
 *
 *     title = B ──────────────────▶ { title: B, done: true }
 *        done = true ──▶ { title: A, done: true }      folded last, this would bring A back
 */
export function trackRivals(
  call: ItemCall,
  id: unknown,
  fields: Fields,
): (answer: object) => object {
  const own = (enter(call, id).update ??= { fields, rivalFields: new Set(), hasOpaqueRival: false })
  for (const { update: other } of writesOf(call, id)) {
    if (!other || other === own) continue
    for (const [update, rival] of [
      [own, other],
      [other, own],
    ] as const) {
      update.hasOpaqueRival ||= !update.fields || !rival.fields
      rival.fields?.forEach((field) => update.rivalFields.add(field))
    }
  }
  const isTrusted = (field: string): boolean =>
    fields?.includes(field) || !(own.hasOpaqueRival || own.rivalFields.has(field))
  return (answer) =>
    Object.fromEntries(Object.entries(answer).filter(([field]) => isTrusted(field)))
}
