import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import type { Signal } from '../fieldView'
import { kindOf, pathTo, valueAt, withField } from './containers'
import { DraftView } from './draftView'
import { GONE, matchFields } from './matchFields'
import { hasBeenDrafted, noteDrafted, plainDraft } from './plainValues'

/** The draft of one query key. */
export interface DraftAccess {
  read(): unknown
  write(draft: unknown): void
}

/** One object or list of a draft, followed through the draft's immutable versions. */
export class DraftPart {
  readonly tree: DraftTree
  value: any
  /** The root has none, nor has a part that was taken out of the draft. */
  parent: DraftPart | undefined
  field: unknown
  /** Those that have been read. */
  children: Map<unknown, DraftPart> = new Map()
  #view: DraftView | undefined
  #signal: Signal | undefined

  constructor(tree: DraftTree, value: unknown) {
    this.tree = tree
    this.value = value
  }

  get view(): DraftView {
    return (this.#view ??= new DraftView(this.value, this))
  }

  /** This part, and those that it is in. */
  get lineage(): DraftPart[] {
    return [this, ...(this.parent?.lineage ?? [])]
  }

  track(): void {
    ;(this.#signal ??= this.tree.createSignal()).track()
  }

  child(field: unknown, value: unknown = valueAt(this.value, field)): DraftPart {
    let child = this.children.get(field)
    if (!child) this.#hold((child = this.tree.partFor(value)), field)
    return child
  }

  /** Takes the part's next version. `isEdit` says that it was made in place, here or further in. */
  update(value: unknown, isEdit = false): void {
    const before = this.value
    if (value === before) return
    if (isEdit) this.view.isEdited = true
    if (!this.#keepsViewFor(value)) this.#retireView(!this.#view?.isEdited)
    this.value = value
    if (this.#signal) this.tree.changed.add(this.#signal)

    const { children } = this
    const isSet = kindOf(value) === 'Set'
    if (!isSet && [...children].every(([field, child]) => child.value === valueAt(value, field)))
      return
    const items = isSet ? [...(value as Set<unknown>)] : value
    // A child that was edited has its new value already.
    const known = isSet || Array.isArray(before) ? [...before] : before
    if (known !== before) for (const [field, child] of children) known[field as any] = child.value
    const placeOf = matchFields(known, items, !isEdit)
    this.children = new Map()
    for (const [field, child] of children) {
      const place = child.value === valueAt(items, field) ? field : placeOf(field)
      const next = place === GONE ? undefined : valueAt(items, place)
      const isReplaced = isEdit && next !== child.value
      if (place === GONE || (isReplaced && hasBeenDrafted(next))) {
        this.tree.setAside(child)
        continue
      }
      // As with any assignment, whoever holds the old object still has the old object.
      if (isReplaced) child.#retireView(true)
      this.#hold(child, place)
      child.update(next)
    }
  }

  #hold(child: DraftPart, field: unknown): void {
    child.parent = this
    child.field = field
    this.children.set(field, child)
  }

  /** What is being edited keeps its identity, or its row would remount. The root's tells of any change. */
  #keepsViewFor(value: unknown): boolean {
    const { parent } = this
    if (!this.#view?.canFollow || this === this.tree.root) return false
    const isInEditedList = Array.isArray(parent?.value) && !!parent.#view?.isEdited
    return this.#view.isEdited || isInEditedList || isDeepEqual(this.value, value)
  }

  #retireView(shouldFreeze: boolean): void {
    if (shouldFreeze) this.#view?.freeze()
    this.#view = undefined
  }
}

/** Shows one key's draft as objects that can be edited in place. Each edit makes a new draft. */
export class DraftTree {
  readonly createSignal: () => Signal
  /** To be fired once every part is up to date. */
  readonly changed: Set<Signal> = new Set()
  root: DraftPart | undefined
  readonly #draft: DraftAccess
  /** Parts that left the draft, by value, as moving a row takes it out first. */
  readonly #aside = new WeakMap<object, DraftPart>()

  constructor(draft: DraftAccess, createSignal: () => Signal) {
    this.#draft = draft
    this.createSignal = createSignal
  }

  /** Takes the newest draft, and gives what the app is to see of it. */
  show(newest: unknown): unknown {
    const draft = plainDraft(newest)
    noteDrafted(draft)
    if (this.root && kindOf(this.root.value) === kindOf(draft)) this.root.update(draft)
    else this.root = kindOf(draft) && new DraftPart(this, draft)
    const shown = this.root ? this.root.view.shown : draft
    this.#fire()
    return shown
  }

  /** Where `part` is in the newest draft. If it is nowhere, that is itself. */
  locate(part: DraftPart): DraftPart {
    const newest = this.#draft.read()
    // A query that has been removed tells nobody, so the user is still editing what it had.
    if (newest !== undefined) this.show(newest)
    const { root } = this
    if (!root || part.lineage.includes(root)) return part
    const path = pathTo(root.value, part.value)
    return path?.reduce<DraftPart>((parent, field) => parent.child(field), root) ?? part
  }

  /** Gives `part` a new value. A part that has left the draft changes alone. */
  edit(part: DraftPart, value: unknown): void {
    const { lineage } = part
    // All copies come first, since one may be refused.
    const values = [value]
    for (const { parent, field } of lineage) {
      if (parent) values.push(withField(parent.value, field, values.at(-1)))
    }
    lineage.forEach((each, i) => each.update(values[i], true))
    const top = lineage.at(-1)!
    noteDrafted(top.value)
    if (top === this.root) this.#draft.write(top.value)
    else this.setAside(top)
    this.#fire()
  }

  setAside(part: DraftPart): void {
    part.parent = undefined
    this.#aside.set(part.value, part)
  }

  partFor(value: any): DraftPart {
    const returning = this.#aside.get(value)
    this.#aside.delete(value)
    const isFree = returning && returning.value === value && !returning.parent
    return isFree ? returning : new DraftPart(this, value)
  }

  #fire(): void {
    for (const signal of this.changed) {
      this.changed.delete(signal)
      signal.fire()
    }
  }
}
