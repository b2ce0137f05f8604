import { applyLayer, type EditIndex, type Layer } from '../../query/layer'
import { report } from '../../runtime/callbacks'
import { reuseEqualParts } from '../../sharing/replaceEqualDeep'
import { applyEdit, pagesFor, type ItemEdit } from './itemEdit'
import { ItemList } from './itemList'

interface Entry {
  readonly layer: Layer
  readonly edit: ItemEdit
  /** Orders the layers of one write. */
  readonly sequence: number
  /** Every id that the item has had. */
  readonly ids: Set<unknown>
}

/** The edits of one item, which may go by several ids. */
interface ItemGroup {
  readonly ids: Set<unknown>
  readonly entries: Set<Entry>
}

const editOf = ({ updater }: Layer): ItemEdit | undefined => updater.edit as ItemEdit | undefined

/** An updater for `patch` that carries its edit as data, so that a query can apply many together. */
export function updaterFor(edit: ItemEdit): Layer['updater'] {
  function updater(data: unknown, result: unknown): unknown {
    const pages = pagesFor(edit, data)
    if (!pages) return data
    const list = new ItemList(pages, edit.shape)
    applyEdit(edit, list, result)
    return finish(list, data)
  }
  return Object.assign(updater, { edit: { ...edit, createIndex: () => new ItemEdits() } })
}

const finish = (list: ItemList, data: unknown): unknown => list.shape.withPages(data, list.finish())

/** The pending edits of one query, by item. When one changes, only its item is worked out again. */
class ItemEdits implements EditIndex {
  readonly #entries = new Map<Layer, Entry>()
  /** A deleted entry stays here until it is off the screen, as it may link an item's old id to its new. */
  readonly #byId = new Map<unknown, Set<Entry>>()
  readonly #changed = new Set<Entry>()
  #sequence = 0
  #shape: unknown
  /** False once the edits disagree on what an id is, or one has changed an id. */
  #areItemsApart = true

  put(layer: Layer): void {
    const edit = editOf(layer)
    if (!edit) return
    const entry = this.#entries.get(layer) ?? {
      layer,
      edit,
      sequence: this.#sequence++,
      ids: new Set(),
    }
    this.#entries.set(layer, entry)
    this.#changed.add(entry)
    this.#areItemsApart &&= (this.#shape ??= edit.shape.identity) === edit.shape.identity
  }

  delete(layer: Layer): void {
    const entry = this.#entries.get(layer)
    if (entry) this.#changed.add(entry)
    this.#entries.delete(layer)
  }

  markShown(): void {
    this.#indexChanged()
    for (const entry of this.#changed) {
      if (this.#entries.has(entry.layer)) continue
      for (const id of entry.ids) {
        const entries = this.#byId.get(id)!
        if (entries.delete(entry) && !entries.size) this.#byId.delete(id)
      }
    }
    this.#changed.clear()
  }

  apply(layers: readonly Layer[], data: unknown, lose: (layer: Layer) => void): unknown {
    if (data === undefined) return data
    let open: ItemList | undefined
    for (const layer of layers) {
      const edit = editOf(layer)
      try {
        if (open && open.shape.identity !== edit?.shape.identity) {
          data = finish(open, data)
          open = undefined
        }
        if (!edit) {
          data = applyLayer(layer, data, lose)
          continue
        }
        const pages = pagesFor(edit, data)
        if (!pages) continue
        open ??= new ItemList(pages, edit.shape)
        if (applyEdit(edit, open, layer.owner.result)) this.#areItemsApart = false
      } catch (error) {
        report(error)
        lose(layer)
      }
    }
    return open ? finish(open, data) : data
  }

  redo(
    { confirmed, all }: Parameters<EditIndex['redo']>[0],
    shown: unknown,
    folded: Layer[],
  ): unknown {
    // With nothing left of its writes, the data is the very object that it was before them.
    if (this.#entries.size !== all.length || !(folded.length || all.length)) return undefined
    this.#indexChanged()
    const [first] = this.#changed
    const shape = first!.edit.shape
    const [confirmedPages, shownPages] = [confirmed, shown].map((data) => shape.pagesOf(data))
    if (!this.#areItemsApart || !confirmedPages || !shownPages || shape.isItem(confirmed))
      return undefined
    const groups = this.#changedGroups()
    const base = new ItemList(confirmedPages, shape)
    const copies = groups.map(({ ids }) => [...ids].flatMap((id) => base.get(id)))
    const list = new ItemList(shownPages, shape)
    const isDone = groups.every((group, i) => this.#redoItem(group, copies[i]!, list))
    return isDone ? finish(list, shown) : undefined
  }

  /** Not in `put`, as a new item's real id is only known once all participants have settled. */
  #indexChanged(): void {
    for (const entry of this.#changed) {
      for (const id of entry.edit.ids()) {
        this.#areItemsApart &&= id !== undefined
        entry.ids.add(id)
        this.#byId.set(id, (this.#byId.get(id) ?? new Set<Entry>()).add(entry))
      }
    }
  }

  #changedGroups(): ItemGroup[] {
    const groups: ItemGroup[] = []
    const left = new Set(this.#changed)
    for (const changed of left) {
      const group = { ids: new Set(), entries: new Set([changed]) }
      for (const entry of group.entries) {
        left.delete(entry)
        for (const id of entry.ids) {
          if (group.ids.has(id)) continue
          group.ids.add(id)
          for (const other of this.#byId.get(id)!) group.entries.add(other)
        }
      }
      groups.push(group)
    }
    return groups
  }

  /** Changes or removes a row where it is. Says false if a row has to be given a place. */
  #redoItem({ ids, entries }: ItemGroup, confirmed: unknown[], list: ItemList): boolean {
    const alone = new ItemList([confirmed], list.shape)
    const inOrder = [...entries]
      .filter(({ layer }) => this.#entries.has(layer))
      .sort((a, b) => a.layer.owner.order - b.layer.owner.order || a.sequence - b.sequence)
    try {
      if (inOrder.some(({ edit, layer }) => applyEdit(edit, alone, layer.owner.result)))
        return false
    } catch {
      // The pass over the whole list reports it.
      return false
    }
    const [row, ...others] = alone.finish()[0]!
    const shownIds = [...ids].filter((id) => list.get(id).length)
    const mayHaveMoved = [...entries].some(({ edit }) => edit.type === 'delete')
    if (row !== undefined && (others.length || shownIds.length !== 1 || mayHaveMoved)) return false
    for (const id of shownIds) list.change(id, (old) => reuseEqualParts(old, row))
    return true
  }
}
