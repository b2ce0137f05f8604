import { reuseEqualParts } from '../../sharing/replaceEqualDeep'
import { isOlder, type Age } from './age'
import { isPartOf, mergePart, project, withField } from './copies'
import type { EntityWrite } from './entityWrite'
import { isCopy, type Copy } from './kind'
import type { Slot } from './slot'
import type { Table } from './table'

/** Shared, as most items have no writes and nest nothing. The lists are replaced, never changed. */
const NONE: readonly never[] = []

/** All that one client knows of one item. */
export class Item {
  readonly table: Table
  /** The fullest copy, with the newest confirmed value of each field. */
  value: Copy | undefined
  /** `value` with the pending writes applied. */
  shown: Copy | undefined
  /** The age of the newest copy. With no `value`, that of the item's deletion. */
  age: Age | undefined
  /** A whole copy has been seen, so a field that `value` lacks is one that the item lacks. */
  isFull = false
  /** When `value` last changed: data from before then may have the item in the wrong lists. */
  changedAt = 0
  /** The places in the queries' confirmed data that hold it. */
  slots: readonly Slot[] = NONE
  /** Its own pending writes, in order of submission. */
  writes: readonly EntityWrite[] = NONE
  /** The items that it is nested in, and those that are nested in it. */
  parents: Set<Item> | undefined
  children: readonly Item[] = NONE
  written: Map<string, boolean> | undefined

  readonly #id: unknown
  #laterIds: readonly unknown[] = NONE
  /** The fields that the newest copy lacked. */
  #olderFields: Map<string, Age> | undefined

  constructor(table: Table, id: unknown) {
    this.table = table
    this.#id = id
  }

  /** A new item has a temporary id, and then a real one. The latest comes first. */
  get ids(): unknown[] {
    return [...this.#laterIds, this.#id]
  }

  get isHeld(): boolean {
    return this.slots.length > 0 || this.writes.length > 0 || !!this.parents?.size
  }

  get isBeingCreated(): boolean {
    return this.writes.some(({ type }) => type === 'create')
  }

  /** The pending writes that bear on it: its own, and those of the items nested in it. */
  get allWrites(): readonly EntityWrite[] {
    const nested = this.children.flatMap((child) => child.allWrites)
    return nested.length ? [...new Set([...this.writes, ...nested])] : this.writes
  }

  addId(id: unknown): void {
    if (!this.ids.includes(id)) this.#laterIds = [id, ...this.#laterIds]
  }

  /** Takes the fields of `copy` that are newer than those of `value`, or that it lacks. */
  merge(copy: Copy, age: Age): void {
    const known = this.age!
    const isNewest = !isOlder(age, known)
    let value = this.value!
    for (const field of Object.keys(copy)) {
      const old = Object.hasOwn(value, field) ? value[field] : undefined
      if (Object.hasOwn(value, field) && this.hasNewer(field, age)) continue
      // A query may have less of a part, such as an author with no address.
      if (age.source === 'query' && isPartOf(copy[field], old)) continue
      const isOwn = age.source === 'write'
      const nested = this.table.kind.nested.get(field)
      const part = isOwn
        ? reuseEqualParts(old, copy[field])
        : mergePart(old, copy[field], nested, false)
      value = withField(value, field, part)
      if (isNewest) this.#olderFields?.delete(field)
      else (this.#olderFields ??= new Map()).set(field, age)
    }
    if (isNewest) {
      for (const field of Object.keys(value)) {
        if (!Object.hasOwn(copy, field) && !this.#olderFields?.has(field))
          (this.#olderFields ??= new Map()).set(field, known)
      }
      this.age =
        age.version == null && known.version != null
          ? { ...age, version: known.version, isVersionBorrowed: true }
          : age
    }
    this.value = value
  }

  hasNewer(field: string, age: Age): boolean {
    return isOlder(age, this.#olderFields?.get(field) ?? this.age!)
  }

  /** Starts afresh: from the first copy that is seen, or with none for a deletion. */
  replace(value: Copy | undefined, age: Age | undefined): void {
    this.value = value
    this.age = age
    this.#olderFields = undefined
  }

  /** The item with only some of the pending writes applied. */
  stateWith(isApplied: (write: EntityWrite) => boolean): Copy | undefined {
    const own = this.writes
      .filter(isApplied)
      .reduce((state, write) => write.applyTo(state), this.value)
    return this.withNested(own, (child) => child.stateWith(isApplied))
  }

  /** `copy` with each nested item as `stateOf` gives it. A deleted one leaves its array. */
  withNested(copy: Copy | undefined, stateOf: (child: Item) => Copy | undefined): Copy | undefined {
    if (!copy) return copy
    for (const [field, kind] of this.table.kind.nested) {
      const table = this.table.store.tableOf(kind)
      const current = (part: unknown): unknown[] => {
        const child = table.find(kind.shape.idOf(part))
        const state = child && stateOf(child)
        if (!state || !isCopy(part)) return child?.age ? [] : [part]
        return [project(part, undefined, state, kind, child.written)]
      }
      const old: unknown = copy[field]
      const next = Array.isArray(old)
        ? reuseEqualParts(old, old.flatMap(current))
        : (current(old)[0] ?? old)
      copy = withField(copy, field, next)
    }
    return copy
  }

  /** Has changes to the items nested in it reach this one, and keeps them known for as long as it is. */
  linkChildren(): void {
    const { kind, store } = this.table
    if (!kind.nested.size) return
    const children = new Set<Item>()
    for (const copy of new Set([this.value, this.shown])) {
      for (const [table, part] of this.table.nestedIn(copy))
        children.add(table.item(table.idOf(part)))
    }
    for (const child of this.children) {
      if (!children.has(child) && child.parents!.delete(this)) store.released.add(child)
    }
    for (const child of children) (child.parents ??= new Set()).add(this)
    this.children = [...children]
  }
}
