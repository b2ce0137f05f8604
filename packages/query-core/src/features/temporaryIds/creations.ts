import { extend } from '../../client/extension'
import type { QueryClient } from '../../client/queryClient'
import { hashKey } from '../../keys/hash'
import type { QueryKey } from '../../keys/key'
import { courseOf } from '../../mutation/context'
import type { MutationFunctionContext } from '../../mutation/options'
import type { Course } from '../../mutation/course'
import type { Revision } from '../../mutation/participant'
import { retryKept, revise, reviseLayers } from '../../mutation/interventions'
import { isCancelledError } from '../../runtime/cancelledError'
import { Creation } from './creation'
import { PREFIX, replaceIds, temporaryIdsIn } from './idsInValues'

const byClient = /* @__PURE__ */ new WeakMap<QueryClient, Creations>()

/** Made from the write's id, so that a restored or retried write shows its item under the same id. */
export const temporaryIdOf = ({ writeId }: Course): string => PREFIX + writeId

/** `value` with the real ids that are known by now. */
export function withKnownIds<T>(client: QueryClient, value: T): T {
  return byClient.get(client)?.withKnownIds(value) ?? value
}

/** Has a write wait for the items that `value` refers to, as it does for those in its variables. */
export function followIdsIn(course: Course, value: unknown): void {
  const creations = byClient.get(course.mutation.client)
  creations?.follow(course, creations.in(value))
}

/** `value` once the items that it refers to exist, for what a write holds outside its variables. */
export async function withRealIds<T>(value: T, context: MutationFunctionContext): Promise<T> {
  const creations = byClient.get(context.client)
  await creations?.whenCreated(creations.in(value), courseOf(context))
  return withKnownIds(context.client, value)
}

/** Each would wait for the other. */
const isQueuedBehind = (creation: Course, waiting: Course): boolean =>
  creation.rank > waiting.rank &&
  !!waiting.mutation.scopeId &&
  creation.mutation.scopeId === waiting.mutation.scopeId

/** A client's temporary ids. They are kept for its life, as a form may hold one for any length of time. */
export class Creations {
  readonly #client: QueryClient
  readonly #byTemporaryId = new Map<unknown, Creation>()
  /** Oldest first. Items of different kinds may have the same id. */
  readonly #byRealId = new Map<unknown, Creation[]>()
  readonly #followed = new WeakMap<Course, Creation[]>()

  private constructor(client: QueryClient) {
    this.#client = client
    extend(client, {
      onWrite: (course) => this.follow(course, this.in(course.mutation.state.variables)),
    })
  }

  /** From the first call on, any write of the client may hold temporary ids. */
  static of(client: QueryClient): Creations {
    if (!byClient.has(client)) byClient.set(client, new Creations(client))
    return byClient.get(client)!
  }

  find(temporaryId: unknown): Creation | undefined {
    return this.#byTemporaryId.get(temporaryId)
  }

  withRealId(id: unknown): Creation[] | undefined {
    return this.#byRealId.get(id)
  }

  /** Notes an id by which the item of `creation` is, or is expected to be, known to the server. */
  nameItem(creation: Creation, id: unknown): void {
    const named = this.#byRealId.get(id) ?? []
    // One for each list is enough, even if every new item is given the same dummy id.
    this.#byRealId.set(id, [
      ...named.filter(({ list }) => !this.isSameList(list, creation.list)),
      creation,
    ])
  }

  /** A list's key may hold the id of a new item too. */
  isSameList(a: QueryKey | undefined, b: QueryKey | undefined): boolean {
    return (
      a === b || (!!a && !!b && hashKey(this.withKnownIds(a)) === hashKey(this.withKnownIds(b)))
    )
  }

  /** Follows a write that creates an item. */
  begin(course: Course): Creation {
    const creation = this.entry(temporaryIdOf(course))
    if (creation.course === course || course.outcome) return creation
    const isRetry = creation.isKnown && !course.isRestored
    if (creation.isKnown) course.join({ show: () => this.#layDependentsOver(course, creation) })
    creation.begin(course)
    course.join({
      store: () => void (isRetry && this.#retryDependents(creation)),
      settle: (outcome) => creation.end(outcome),
    })
    return creation
  }

  remember(temporaryId: string, realId: unknown): void {
    this.entry(temporaryId).remember(realId)
  }

  /** The creations that `value` refers to. */
  in(value: unknown): Creation[] {
    return [...temporaryIdsIn(value).keys()].map((id) => this.entry(id))
  }

  readonly withKnownIds: Revision = (value) =>
    replaceIds(value, (id) => this.find(id)?.realId ?? id)

  /** Resolves once all have their real ids. If one was cancelled, so is the write that waits. */
  async whenCreated(creations: Creation[], waiting: Course | undefined): Promise<void> {
    try {
      const found = creations.map((each) => this.#withWriteFound(each))
      if (waiting && found.some(({ course }) => course && isQueuedBehind(course, waiting))) {
        throw new Error(
          'The item that this write needs was retried after it, in the same queue. Retry this write.',
        )
      }
      await Promise.all(found.map((each) => each.whenCreated()))
    } catch (error) {
      if (isCancelledError(error)) void waiting?.cancel()
      throw error
    }
  }

  /** Has a write wait for these items, and go on with their real ids. */
  follow(course: Course, wanted: Creation[]): void {
    const followed = this.#followed.get(course) ?? []
    const creations = wanted.filter((each) => !followed.includes(each))
    if (!creations.length) return
    this.#followed.set(course, [...followed, ...creations])
    const update = (): void => {
      // To revise a write that has failed would make it pending, with nothing to send it.
      const hasFailed = course.outcome || course.mutation.state.status === 'error'
      ;(hasFailed ? reviseLayers : revise)(course, this.withKnownIds)
    }
    const stopFollowing = (): void => creations.forEach(({ listeners }) => listeners.delete(update))
    for (const { listeners } of creations) listeners.add(update)
    // Not only in `wait`: a write that is still being stored must leave the screen with its parent.
    const pending = creations.filter((each) => each.course)
    this.whenCreated(pending, course).catch((error) => course.sending?.endWith({ error }))
    course.join({
      show: () => {
        if (creations.some(({ realId }) => realId !== undefined)) update()
      },
      wait: () => {
        const ids = temporaryIdsIn(course.mutation.state.variables)
        // A link that the user has pasted into a note must not keep the note from ever being saved.
        const isMereText = (each: Creation): boolean =>
          ids.get(each.temporaryId) === false && !this.#writeOf(each)
        return this.whenCreated(
          creations.filter((each) => !isMereText(each)),
          course,
        )
      },
      settle: () => course.isKept || stopFollowing(),
      withdraw: () => course.outcome && stopFollowing(),
    })
  }

  entry(temporaryId: string): Creation {
    const known = this.find(temporaryId)
    if (known) return known
    const creation = new Creation(temporaryId)
    creation.listeners.add(
      () => creation.realId === undefined || this.nameItem(creation, creation.realId),
    )
    this.#byTemporaryId.set(temporaryId, creation)
    return creation
  }

  /** A creation that is retried has a later place than the writes of its item that were retried first. */
  #layDependentsOver({ rank }: Course, creation: Creation): void {
    const pending = this.#client.getMutationCache().findAll({ status: 'pending' })
    const early = pending.flatMap(({ course }) =>
      course && course.rank < rank && this.#followed.get(course)?.includes(creation)
        ? [course]
        : [],
    )
    for (const [i, course] of early.sort((a, b) => a.rank - b.rank).entries()) {
      course.layerRank = rank + (i + 1) / 1024
      reviseLayers(course, this.withKnownIds)
    }
  }

  /** A kept write that still holds the temporary id has failed for want of the item. */
  #retryDependents(creation: Creation): void {
    const all = this.#client.getMutationCache().getAll()
    const kept = all.flatMap(({ course }) => (course?.isKept ? [course] : []))
    for (const course of kept.sort((a, b) => a.rank - b.rank)) {
      if (this.in(course.mutation.state.variables).includes(creation)) retryKept(course)
    }
  }

  /** A restored write does not say that it creates an item until its defaults have been set. */
  #withWriteFound(creation: Creation): Creation {
    if (creation.isKnown) return creation
    const course = this.#writeOf(creation)
    return course?.awaitsOutcome ? this.begin(course) : creation
  }

  /** The write that may yet create the item: one that is pending, or has failed and is kept. */
  #writeOf({ course, temporaryId }: Creation): Course | undefined {
    const isIt = (each: Course | undefined): boolean =>
      !!each?.knownKey && (each.awaitsOutcome || each.isKept) && temporaryIdOf(each) === temporaryId
    return (
      course ??
      this.#client
        .getMutationCache()
        .getAll()
        .find((each) => isIt(each.course))?.course
    )
  }
}
