import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import { haveVersions, type Age, type News } from './age'
import { mergePart, pick } from './copies'
import type { EntityWrite } from './entityWrite'
import { Item } from './item'
import type { Copy, Kind } from './kind'
import type { Slot } from './slot'
import type { EntityStore } from './store'

/** One client's items of one kind. */
export class Table {
  readonly store: EntityStore
  readonly kind: Kind
  /** The lists and counts, which any item may enter. */
  readonly openSlots: Set<Slot> = new Set()
  /** The items that a pending write bears on. */
  readonly pending: Set<Item> = new Set()
  /** The creations that the server may have, and has not answered. */
  readonly creating: Set<EntityWrite> = new Set()
  readonly changed: Set<Item> = new Set()
  /** By the id as text. */
  readonly listeners: Map<string, Set<() => void>> = new Map()
  /** The latest change to any item, and to one that has since been forgotten. */
  changedAt = 0
  forgottenAt = 0

  readonly #items = new Map<unknown, Item>()

  constructor(store: EntityStore, kind: Kind) {
    this.store = store
    this.kind = kind
  }

  idOf(copy: unknown): unknown {
    return this.kind.shape.idOf(copy)
  }

  find(id: unknown): Item | undefined {
    return this.#items.get(id)
  }

  /** For an id from the app, which may have taken a number from a URL. */
  lookUp(id: unknown): Item | undefined {
    const other = typeof id === 'number' ? String(id) : String(Number(id)) === id ? Number(id) : id
    return this.find(id) ?? this.find(other)
  }

  heldItems(): Item[] {
    return [...new Set(this.#items.values())].filter(({ isHeld }) => isHeld)
  }

  /** The caller sees to it that a new item is held or released. */
  item(id: unknown): Item {
    let item = this.#items.get(id)
    if (!item) this.#items.set(id, (item = new Item(this, id)))
    return item
  }

  /** The item of a copy. One that is new may be that of a creation whose answer is on its way. */
  itemOf(copy: Copy): Item {
    const id = this.idOf(copy)
    if (this.creating.size && !this.find(id)) {
      const created = [...this.creating].find((creation) => creation.couldBe(copy))?.item
      if (created) this.addId(created, id)
    }
    return this.item(id)
  }

  addId(item: Item, id: unknown): void {
    item.addId(id)
    this.#items.set(id, item)
  }

  /** The nested copies in `copy` that have an id. */
  nestedIn(copy: Copy | undefined): Array<[Table, Copy]> {
    return [...this.kind.nested].flatMap(([field, kind]) =>
      [copy?.[field]]
        .flat()
        .filter((part) => kind.shape.idOf(part) !== undefined)
        .map((part): [Table, Copy] => [this.store.tableOf(kind), part]),
    )
  }

  ageOf(copy: Copy, news: News): Age {
    const version = this.kind.getVersion?.(copy)
    return version == null ? news : { ...news, version }
  }

  learnNested(copy: Copy, news: News): void {
    if (!this.kind.nested.size) return
    // A write says nothing certain of the items inside its own.
    const inner: News = {
      ...news,
      source: news.source === 'push' ? 'push' : 'query',
      isFull: false,
    }
    for (const [table, part] of this.nestedIn(copy)) {
      const child = table.item(table.idOf(part))
      table.learn(child, part, inner)
      if (!child.isHeld) this.store.released.add(child)
    }
  }

  /** Takes in `fields` of a copy. Says false if there is no telling whether they are newer. */
  learn(item: Item, copy: Copy, news: News, fields = copy): boolean {
    const age = this.ageOf(copy, news)
    this.learnNested(fields, news)
    const { value, age: known } = item
    if (!value) {
      this.#meet(item, copy, age)
      return true
    }
    const nested = this.kind.nested
    const differs = (field: string): boolean =>
      Object.hasOwn(value, field) &&
      !Object.is(mergePart(value[field], fields[field], nested.get(field), true), value[field])
    const isUndated = age.isRestored && known!.isRestored && !haveVersions(age, known!)
    if (isUndated && Object.keys(fields).some(differs)) {
      this.store.touch(item, news).isDoubted = true
      return false
    }
    let taken = fields
    if (news.source !== 'write' && (news.isHandMade || item.writes.length)) {
      // What the app copied from the screen has the pending writes in it.
      const isNews = (field: string): boolean =>
        !news.isHandMade ||
        !Object.hasOwn(value, field) ||
        (differs(field) && !isDeepEqual(fields[field], item.shown?.[field]))
      const isSafe = (field: string): boolean =>
        item.writes.every((write) => write.admits(field, fields[field], news))
      taken = pick(fields, (field) => isNews(field) && isSafe(field))
      if (!Object.keys(taken).length) return true
    }
    item.merge(taken, age)
    if (item.value !== value || news.source !== 'query')
      this.#noteMerge(item, value, known, copy, news)
    item.isFull ||= !!news.isFull
    return true
  }

  delete(item: Item, news: News): void {
    const change = this.store.touch(item, news)
    change.wasUnknown ||= !item.age && !item.isBeingCreated
    item.replace(undefined, { ...news, version: item.age?.version })
  }

  /** Confirmed news from outside: the item as it now is, or nothing if it has been deleted. */
  push(id: unknown, copy: Copy | undefined, news: News): void {
    const item = copy ? this.itemOf(copy) : (this.lookUp(id) ?? this.item(id))
    if (copy) this.learn(item, copy, news)
    else this.delete(item, news)
    this.store.released.add(item)
    this.store.schedule()
  }

  noteChange(item: Item, at: number): void {
    item.changedAt = Math.max(item.changedAt, at)
    this.changedAt = Math.max(this.changedAt, at)
    this.changed.add(item)
  }

  forget(item: Item): void {
    for (const id of item.ids) if (this.find(id) === item) this.#items.delete(id)
    this.changed.delete(item)
    this.forgottenAt = Math.max(this.forgottenAt, item.changedAt)
    item.replace((item.shown = undefined), undefined)
    item.linkChildren()
  }

  #noteMerge(item: Item, old: Copy, age: Age | undefined, copy: Copy, news: News): void {
    const value = item.value!
    const added = Object.keys(value).filter((field) => !Object.hasOwn(old, field))
    const isFromQuery = news.source === 'query'
    if (
      isFromQuery &&
      !item.isFull &&
      Object.keys(old).every((field) => old[field] === value[field])
    ) {
      this.store.touch(item).isRefined = true
      return
    }
    // A server may leave out a field that is empty. Once it is set, every copy needs it.
    if (news.isFull && (item.isFull || !isFromQuery))
      for (const field of added) (item.written ??= new Map()).set(field, true)
    const change = this.store.touch(item, news, { value: old, age })
    change.isRepeat = value === old && news.source === 'push' && !item.changedAt
    if (value !== old && !news.isHandMade) change.covers = Object.keys(copy)
  }

  /** The first copy of an item, or the first since it was deleted. */
  #meet(item: Item, copy: Copy, age: Age): void {
    const { store } = this
    const { age: deleted, isBeingCreated } = item
    const isLateEcho = deleted && age.source === 'push' && age.version <= deleted.version
    if (isLateEcho || (deleted && age.at <= deleted.at) || (isBeingCreated && age.isHandMade))
      return
    const value = item.withNested(copy, (child) => child.value)
    const isFirstSight = age.source === 'query' && !isBeingCreated && !store.hasChange(item)
    if (!isFirstSight) store.touch(item, age).wasUnknown ||= !deleted && !isBeingCreated
    item.replace(value, age)
    item.isFull = !!age.isFull
    if (!isFirstSight) return
    // Nothing has changed: the other queries had the item as it is, as far as anyone knows.
    item.shown = value
    item.linkChildren()
    for (const write of item.writes) write.isDoubted ||= write.isSent && !age.isRestored
    if (item.allWrites.length || item.parents?.size) store.touch(item)
    store.announce(item)
  }
}
