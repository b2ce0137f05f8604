import { extend } from '../../client/extension'
import type { QueryClient } from '../../client/queryClient'
import type { PendingWrites } from '../../query/pendingWrites'
import type { AnyQuery } from '../../query/query'
import type { QueryCache } from '../../query/queryCache'
import { callGuarded, report } from '../../runtime/callbacks'
import { reuseEqualParts } from '../../sharing/replaceEqualDeep'
import type { News } from './age'
import { Change, type Confirmed } from './change'
import { entityMisuse } from './entityMisuse'
import { entityLinkOf, type EntityLink, type EntityNews } from './entityLink'
import type { EntityWrite } from './entityWrite'
import type { Item } from './item'
import type { Kind } from './kind'
import { Table } from './table'
import type { View } from './view'

/** How many changes are remembered of items that no query holds, for older data that is yet to come. */
const REMEMBERED = 1000

const byClient = /* @__PURE__ */ new WeakMap<QueryClient, EntityStore>()

export const viewOf = (query: AnyQuery): View | undefined => query.keeper as View | undefined

/**
 * One client's entities. Whatever happens to items is noted first. `workOut` then gives each its new
 * state and tells the views that it bears on, and each of those changes its query once.
 */
export class EntityStore {
  readonly writes: PendingWrites
  readonly createdAt: number
  readonly tables: Map<Kind, Table> = new Map()
  readonly changedWrites: Set<EntityWrite> = new Set()
  readonly changedViews: Set<View> = new Set()
  /** The items that may have lost their last holder. */
  readonly released: Set<Item> = new Set()
  /** A refetch is owed that no write's end will start. */
  owesRefetch = false

  readonly #changes = new Map<Item, Change>()
  readonly #unfinished = new Set<Item>()
  readonly #remembered = new Set<Item>()
  readonly #justChanged = new Set<Item>()
  readonly #link: EntityLink
  readonly #listeners = new Set<() => void>()
  readonly #cache: QueryCache
  readonly #awaitedData = new Map<string, Array<(query: AnyQuery) => void>>()
  #clock = 0

  private constructor(client: QueryClient) {
    const cache = (this.#cache = client.getQueryCache())
    this.writes = cache.writes
    this.createdAt = this.now()
    cache.subscribe(({ type, query }) => {
      if (this.#awaitedData.size && this.#handOver(query)) this.schedule()
      const view = viewOf(query)
      if (!view) return
      if (type === 'removed') view.close()
      else if (type === 'updated') view.noticeFolds()
      else if (type !== 'observerAdded') return
      if (type !== 'removed') view.trust.checkForEditor()
      this.schedule()
    })
    this.#link = entityLinkOf(client)
    this.#link.receive = (news) => this.#receive(news)
    extend(client, {
      gateFetch: (run, load) => (viewOf(run.query)?.noteRequest(run), load()),
      onClear: () => this.#remembered.forEach((item) => this.#forget(item)),
    })
  }

  static of(client: QueryClient): EntityStore {
    if (!byClient.has(client)) byClient.set(client, new EntityStore(client))
    return byClient.get(client)!
  }

  /** For those who only look, and must not make one. */
  static find(client: QueryClient): EntityStore | undefined {
    return byClient.get(client)
  }

  /** Comparable with `dataUpdatedAt`, but never the same twice and never going back. */
  now(): number {
    return (this.#clock = Math.max(Date.now(), this.#clock) + 0.001)
  }

  /** `user` says what wants it, for the error. */
  tableOf(kind: Kind, user = 'A query'): Table {
    let table = this.tables.get(kind)
    if (table) return table
    if ([...this.tables.keys()].some(({ name }) => name === kind.name))
      report(entityMisuse('entity-defined-twice', kind.name, user))
    this.tables.set(kind, (table = new Table(this, kind)))
    return table
  }

  /** Calls `read` when a query has data, unless it has been described by then. */
  whenLoaded(queryHash: string, read: (query: AnyQuery) => void): void {
    if (!this.#awaitedData.get(queryHash)?.push(read)) this.#awaitedData.set(queryHash, [read])
    const query = this.#cache.get(queryHash)
    if (query) this.#handOver(query)
  }

  hasChange(item: Item): boolean {
    return !!this.#changes.get(item)?.news
  }

  /** Notes that an item is changing. Call it first, or say what the item was `before`. */
  touch(item: Item, news?: News, before: Confirmed = item): Change {
    let change = this.#changes.get(item)
    if (!change) this.#changes.set(item, (change = new Change(item, before)))
    if (news && change.news?.source !== 'write') change.news = news
    this.#unfinished.add(item)
    return change
  }

  /** Has those who follow the item look at it again, once the queries have changed. */
  announce(item: Item): void {
    const { listeners } = item.table
    if (!listeners.size) return
    for (const id of item.ids)
      listeners.get(String(id))?.forEach((each) => this.#listeners.add(each))
  }

  /** Shows what has been noted: at once, or with the other changes of the batch that is open. */
  schedule(): void {
    this.writes.showChanges(this)
  }

  showChanges(): void {
    this.writes.batch(
      () => {
        this.workOut()
        for (const view of this.changedViews) {
          this.changedViews.delete(view)
          callGuarded(() => view.update())
        }
        this.#sweep()
      },
      () => {
        for (const listener of this.#listeners)
          if (this.#listeners.delete(listener)) callGuarded(listener)
        if (!this.owesRefetch) return
        this.owesRefetch = false
        this.writes.release()
      },
    )
  }

  workOut(): void {
    const writes = [...this.changedWrites]
    this.changedWrites.clear()
    // A creation first, as the writes that waited for it now go by its real id.
    for (const write of writes) if (write.type === 'create') write.findItem()
    for (const write of writes) {
      const item = write.findItem()
      if (item) this.touch(item)
    }
    for (const item of this.#unfinished) {
      this.#confirmWrites(item)
      this.#unfinished.delete(item)
      this.#refresh(item)
    }
    const changes = [...this.#changes.values()]
    this.#changes.clear()
    for (const change of changes) this.#passOn(change)
  }

  #handOver(query: AnyQuery): boolean {
    const readers = query.state.data !== undefined && this.#awaitedData.get(query.queryHash)
    if (!readers) return false
    this.#awaitedData.delete(query.queryHash)
    if (!viewOf(query)) for (const read of readers) callGuarded(read, query)
    return true
  }

  /** A write waits for those before it that are being sent, as the server may have had them first. */
  #confirmWrites(item: Item): void {
    let isBehindOthers = false
    item.writes = item.writes.filter((write) => {
      if (write.isDropped) return false
      if (write.hasSucceeded && !isBehindOthers) return (write.confirm(), false)
      isBehindOthers ||= write.isSent
      return true
    })
  }

  #refresh(item: Item): void {
    item.value = item.withNested(item.value, (child) => child.value)
    const own = item.writes.reduce((state, write) => write.showOn(state), item.value)
    const shown = item.withNested(own, (child) => child.shown)
    item.shown = shown === item.value ? shown : reuseEqualParts(item.shown, shown)
    item.linkChildren()
    const { news, from } = this.#changes.get(item)!
    for (const parent of item.parents ?? []) {
      const change = this.touch(parent, from === item.value ? undefined : news)
      change.isNested = true
      // Only the server knows what becomes of an item whose owner has gone.
      change.isDoubted ||= !!from && !item.value
    }
  }

  #passOn(change: Change): void {
    const { item, news } = change
    const { table } = item
    change.to = item.value
    change.shownTo = item.shown
    if (news) table.noteChange(item, news.at)
    if (item.allWrites.length) table.pending.add(item)
    else table.pending.delete(item)
    const slots = [...table.openSlots]
    if (news && news.source !== 'query' && !change.isNested) {
      change.wasUnlisted = slots.some((slot) => slot.view.misses(slot, change))
      this.#tellOthers(change)
    }
    const views = new Set(item.slots.map(({ view }) => view))
    for (const slot of slots) if (slot.view.cares(slot, change)) views.add(slot.view)
    for (const view of views) view.hear(change)
    if (news) this.#justChanged.add(item)
    this.released.add(item)
    this.announce(item)
  }

  #tellOthers({ item, to, mutation }: Change): void {
    const news = {
      entity: item.table.kind.name,
      id: item.table.idOf(to) ?? item.ids[0],
      item: to,
      isDeleted: !to && !!item.age,
      isLocal: !!mutation && !mutation.options.durable,
    }
    // Not at once, as a listener may change queries.
    for (const listener of this.#link.listeners) this.#listeners.add(() => listener(news))
  }

  #receive({ entity, id, item, isDeleted }: EntityNews): void {
    const table = [...this.tables.values()].find(({ kind }) => kind.name === entity)
    if (item ?? isDeleted) table?.push(id, item, { source: 'push', at: this.now() })
  }

  #sweep(): void {
    const remembered = this.#remembered
    for (const item of this.released) {
      this.released.delete(item)
      remembered.delete(item)
      if (item.isHeld) continue
      this.announce(item)
      if (this.#justChanged.has(item) || (item.age && !item.value)) remembered.add(item)
      else this.#forget(item)
      if (remembered.size > REMEMBERED) this.#forget(remembered.values().next().value!)
    }
    this.#justChanged.clear()
  }

  #forget(item: Item): void {
    this.#remembered.delete(item)
    // A query may have taken it since it was remembered.
    if (item.isHeld) return
    item.table.pending.delete(item)
    item.table.forget(item)
  }
}
