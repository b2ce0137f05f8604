import type { CacheEffects } from '../../mutation/cacheEffects'
import type { Course } from '../../mutation/course'
import type { Outcome, Participant } from '../../mutation/participant'
import { markOverlap } from '../../query/overlap'
import { report } from '../../runtime/callbacks'
import { isCancelledError } from '../../runtime/cancelledError'
import { insertInOrder } from '../../runtime/sortedArray'
import { isDeepEqual, reuseEqualParts } from '../../sharing/replaceEqualDeep'
import type { ItemChange } from '../lists/itemCall'
import { temporaryIdOf } from '../temporaryIds/creations'
import { isTemporaryId } from '../temporaryIds/temporaryIds'
import type { News } from './age'
import { pick, withField } from './copies'
import type { Item } from './item'
import { isCopy, type Copy } from './kind'
import type { Table } from './table'
import type { View } from './view'
import { lookFor, whereaboutsOf, type Whereabouts } from './whereabouts'

/** How fetch and axios say that no answer came, so the server may have the write all the same. */
const isUnanswered = (error: any): boolean =>
  isCancelledError(error) ||
  /^(Type|Timeout|Abort)Error$/.test(error?.name) ||
  (!!error?.request && !error.response)

/** One mutation's change to one item. It has a layer on each query that the change bears on. */
export class EntityWrite implements Participant {
  readonly effects: CacheEffects
  readonly views: Set<View> = new Set()
  /** Orders the changes of one mutation. */
  readonly sequence: number
  item: Item | undefined
  /** The item with this write and those before it. */
  after: Copy | undefined
  /** News came meanwhile that may be from before this write or after it. */
  isDoubted = false

  readonly #table: Table
  readonly #change: ItemChange
  /** False for a custom write, whose answer may be anything. */
  readonly #answersWithItem: boolean
  readonly #patch: unknown
  #fields: string[] = []
  #sentAt: number
  #endedAt = Infinity
  /** The fields that somebody else has set since its answer. */
  readonly #overtaken: string[] = []
  #hasThrown = false
  /** Somebody else has set one of its fields meanwhile. Only a version tells who was last. */
  #isContested = false

  constructor(table: Table, effects: CacheEffects, change: ItemChange, answersWithItem: boolean) {
    this.#table = table
    this.effects = effects
    this.#patch = effects.patch
    this.#change = change
    this.#answersWithItem = answersWithItem
    this.sequence = this.#sentAt = table.store.now()
    table.store.changedWrites.add(this)
    effects.course.join(this)
  }

  get course(): Course {
    return this.effects.course
  }

  get type(): ItemChange['type'] {
    return this.#change.type
  }

  get hasSucceeded(): boolean {
    return this.effects.phase === 'succeeded'
  }

  get isSent(): boolean {
    return this.effects.phase === 'sending' || this.hasSucceeded
  }

  /** It has failed, or has been made again with real ids. */
  get isDropped(): boolean {
    const { effects, course } = this
    const hasLeft = !this.hasSucceeded && !course.writes.all.has(effects)
    return hasLeft || effects.patch !== this.#patch || this.#hasThrown
  }

  get notes(): Whereabouts[] {
    return this.item ? whereaboutsOf(this.item) : []
  }

  show(): void {
    this.#table.store.schedule()
  }

  revise(): void {
    this.#noteChange()
  }

  onSent(): void {
    if (this.effects.phase !== 'sending' || this.#sentAt > this.sequence) return
    this.#sentAt = this.#table.store.now()
    if (this.type === 'create') this.#table.creating.add(this)
    for (const { query } of this.views) markOverlap(query)
  }

  settle(outcome: Outcome): void {
    const { isSent, mutation } = this.course
    if (this.hasSucceeded) this.#endedAt = this.#table.store.now()
    // A refusal says nothing of an attempt before it.
    if (
      'error' in outcome &&
      isSent &&
      (mutation.state.failureCount || isUnanswered(outcome.error))
    )
      for (const view of this.views) view.trust.doubt(mutation)
    this.#noteChange()
  }

  withdraw(): void {
    if (!this.item?.writes.includes(this)) return
    this.#noteChange()
    this.course.writes.release()
  }

  landUnseen(): void {
    for (const view of this.views) view.trust.refetch(this.course.mutation)
    this.course.writes.release()
  }

  /** Whether `copy` has the text and numbers that this creation sent. */
  couldBe(copy: Copy): boolean {
    const { variables } = this.course.mutation.state
    const sent = Object.entries(variables ?? {}).filter(
      ([field, value]) => !isCopy(value) && Object.hasOwn(copy, field),
    )
    return (
      !this.item?.age &&
      sent.some(([, value]) => typeof value === 'string' && value) &&
      sent.every(([field, value]) => copy[field] === value)
    )
  }

  /** Joins the writes of its item. Not at once, as a real id is only known when all have settled. */
  findItem(): Item | undefined {
    const table = this.#table
    const isCreation = this.type === 'create'
    if (this.isDropped || (this.item && !(isCreation && this.hasSucceeded))) return this.item
    const ids = this.#change.ids()
    const old = this.item
    const known = ids.map((id) => table.lookUp(id)).find((each) => each?.age ?? each?.writes.length)
    const item = known ?? (old && !old.age ? old : table.item(ids[0]))
    if (item !== old) {
      if (old) {
        // The new item has come by another way, or what came was taken for it and is another.
        table.store.touch(old).isDoubted = !!old.age
        old.writes = old.writes.filter((each) => each !== this)
        // No count has taken it in, as it was not known to be new.
        Object.assign(table.store.touch(item), { from: undefined, shownFrom: undefined })
      }
      const writes = [...item.writes]
      insertInOrder(writes, this, ({ effects }) => effects.order)
      item.writes = writes
      if (!item.age) for (const note of this.course.notes ?? []) lookFor(item, note as Whereabouts)
    }
    if (isCreation) for (const id of [temporaryIdOf(this.course), ...ids]) table.addId(item, id)
    return (this.item = item)
  }

  /** The item after this write. An updater that throws is reported, and changes nothing. */
  applyTo(state: Copy | undefined, withAnswer = !this.#answersWithItem): Copy | undefined {
    const change = this.#change
    if (change.type === 'delete') return undefined
    if (change.type === 'create') {
      const ids = change.ids()
      const { shape } = this.#table.kind
      // One that only looks like it keeps the temporary id, until the answer says.
      if (state) return ids.includes(shape.idOf(state)) ? state : shape.withId(state, ids[0])
      return change.item() as Copy
    }
    if (!state || this.#hasThrown) return state
    try {
      const result = withAnswer ? this.effects.result : undefined
      const changed = (change.update(state, result) ?? state) as Copy
      const kept = this.#overtaken.reduce(
        (copy, field) => withField(copy, field, state[field]),
        changed,
      )
      return reuseEqualParts(state, kept)
    } catch (error) {
      this.#hasThrown = true
      report(error)
      return state
    }
  }

  /** `applyTo`, for the item on screen. */
  showOn(state: Copy | undefined): Copy | undefined {
    const after = (this.after = this.applyTo(state))
    if (!state || !after || this.hasSucceeded) return after
    this.#fields = this.#fieldsSetOn(state, after)
    const written = (this.item!.written ??= new Map())
    for (const field of this.#fields)
      if (!written.get(field)) written.set(field, !Object.hasOwn(state, field))
    return after
  }

  /**
   * Whether news of a field may be taken while this write is under way. Nothing says if the news has
   * the write in it, which matters unless twice is as good as once.
   */
  admits(field: string, value: unknown, { at }: News): boolean {
    const { item, after } = this
    if (!this.isSent || !after || !this.#fields.includes(field)) return true
    const isRepeatable = isDeepEqual(this.applyTo(after)![field], after[field])
    if (isRepeatable && at > this.#endedAt && !isDeepEqual(after[field], value)) {
      // It only waits for earlier writes, and this is newer than its answer.
      this.#overtaken.push(field)
      return true
    }
    const isExpected = [item!.value, ...item!.writes.map((write) => write.after)].some((state) =>
      isDeepEqual(state?.[field], value),
    )
    this.#isContested ||= !isExpected
    this.isDoubted ||= !isExpected && !isRepeatable
    return isRepeatable || isDeepEqual(item!.value![field], value)
  }

  /** Makes the write part of the confirmed item. */
  confirm(): void {
    const table = this.#table
    const item = this.item!
    const now: News = { source: 'write', at: table.store.now() }
    const sent: News = { source: 'write', at: this.#sentAt, isFull: true }
    const change = table.store.touch(item, now)
    if (this.type === 'delete') {
      table.delete(item, now)
    } else if (this.type === 'create') {
      const created = this.applyTo(undefined)!
      table.learn(item, created, sent)
      change.isCreated = true
      change.isDoubted ||= isTemporaryId(table.idOf(created))
    } else {
      change.fields.push(...this.#confirmUpdate(item, sent, now))
      change.isDoubted ||= !item.age
    }
    change.news = now
    change.mutation = this.course.mutation
    change.isDoubted ||= this.isDoubted
  }

  #noteChange(): void {
    this.#table.store.changedWrites.add(this)
    if (this.isDropped || this.hasSucceeded) this.#table.creating.delete(this)
    this.show()
  }

  /** Its own fields are as new as its answer. The others are only as new as its request. */
  #confirmUpdate(item: Item, sent: News, now: News): string[] {
    const table = this.#table
    const { result } = this.effects
    const isItem =
      this.#answersWithItem && isCopy(result) && table.find(table.idOf(result)) === item
    const { value } = item
    if (!value) {
      if (isItem) table.learn(item, result, sent)
      return []
    }
    const age = isItem ? table.ageOf(result, now) : now
    this.isDoubted ||= this.#isContested && age === now
    const after = this.applyTo(value, true)!
    const fields = this.#fieldsSetOn(value, this.applyTo(value)!).filter(
      (field) => !this.#overtaken.includes(field),
    )
    const own = Object.fromEntries(fields.map((field) => [field, after[field]]))
    if (isItem) {
      // With no version, `after` has left out what an overlapping write may have outdated.
      const isTrusted = (field: string): boolean =>
        age !== now || isDeepEqual(after[field], result[field])
      table.learn(item, result, sent, pick(result, isTrusted))
    }
    table.learnNested(own, { source: 'query', at: 0 })
    item.merge(own, age)
    return fields
  }

  #fieldsSetOn(before: Copy, after: Copy): string[] {
    const change = this.#change
    return (
      (change.type === 'update' && change.fields) ||
      Object.keys({ ...before, ...after }).filter((field) => before[field] !== after[field])
    )
  }
}
