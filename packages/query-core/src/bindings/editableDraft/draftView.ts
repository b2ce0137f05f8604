import { copyOf, entriesOf, kindOf, setField, valueAt } from './containers'
import type { DraftPart } from './draftTree'
import { GONE, matchFields } from './matchFields'
import { plainDraft, shownBy, toPlain } from './plainValues'

const LIST_EDITS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin)$/
const BUILT_IN_EDITS = /^(set|(add|delete|clear)$)/

/**
 * What the app holds of a part of a draft. It shows the part's newest value, or, once frozen, the
 * version that it had then. Either way a write edits the newest draft. It is its own Proxy handler.
 */
export class DraftView implements ProxyHandler<object> {
  /** A Proxy, or a real Map, Set or Date, since no Proxy passes for one of those. */
  readonly shown: any
  /** Whether `shown` can show a later value. */
  readonly canFollow: boolean
  isEdited = false
  /** A function where it is only worked out for a write. */
  #part: DraftPart | (() => DraftPart)
  #frozen: { value: any; views: Map<unknown, DraftView> } | undefined

  constructor(value: any, part: DraftPart | (() => DraftPart)) {
    this.#part = part
    if (typeof part === 'function') this.#frozen = { value, views: new Map() }
    const kind = kindOf(value)
    this.canFollow = kind !== 'Map' && kind !== 'Set' && kind !== 'Date'
    this.shown = this.canFollow ? new Proxy(kind === 'list' ? [] : {}, this) : this.#copyBuiltIn()
    shownBy.set(this.shown, () => this.#value)
  }

  freeze(): void {
    const { value, children } = this.#findPart()
    const views = new Map([...children].map(([field, child]) => [field, child.view]))
    this.#frozen = { value, views }
  }

  get(target: any, field: string | symbol): unknown {
    if (isMark(target, field)) return target[field]
    const container = this.#read()
    const value = container[field]
    if (Object.hasOwn(container, field)) return this.#show(field, value)
    if (typeof value !== 'function' || field === 'constructor') return value
    // A class's methods may need its private fields.
    if (kindOf(container) === 'instance')
      return (...args: unknown[]) => value.apply(container, args.map(plainDraft))
    const isEdit = Array.isArray(container) && LIST_EDITS.test(String(field))
    return isEdit ? (...args: unknown[]) => this.#editList(value, args) : value
  }

  set(_: object, field: string | symbol, given: unknown): boolean {
    const value = toPlain(given)
    const part = this.#locate()
    if (Object.hasOwn(part.value, field) && Object.is(part.value[field], value)) return true
    editCopy(part, (copy) => setField(copy, field, value))
    return true
  }

  deleteProperty(_: object, field: string | symbol): boolean {
    const part = this.#locate()
    if (Object.hasOwn(part.value, field)) editCopy(part, (copy) => delete copy[field])
    return true
  }

  defineProperty(target: object, field: string | symbol, descriptor: PropertyDescriptor): boolean {
    return descriptor.enumerable || Object.hasOwn(this.#value, field)
      ? 'value' in descriptor && this.set(target, field, descriptor.value)
      : Reflect.defineProperty(target, field, descriptor)
  }

  has(target: object, field: string | symbol): boolean {
    return field in this.#read() || isMark(target, field)
  }

  ownKeys(target: object): Array<string | symbol> {
    return [...new Set([...Reflect.ownKeys(this.#read()), ...Reflect.ownKeys(target)])]
  }

  getOwnPropertyDescriptor(target: object, field: string | symbol): PropertyDescriptor | undefined {
    if (isMark(target, field)) return Reflect.getOwnPropertyDescriptor(target, field)
    const own = Reflect.getOwnPropertyDescriptor(this.#read(), field)
    // A Proxy must agree with its target on an array's length.
    const configurable = !Object.hasOwn(target, field)
    return (
      own && {
        value: this.get(target, field),
        enumerable: own.enumerable,
        writable: true,
        configurable,
      }
    )
  }

  getPrototypeOf(): object | null {
    return Object.getPrototypeOf(this.#value)
  }

  preventExtensions(): boolean {
    throw new TypeError(
      'A draft that can be edited in place cannot be frozen. Use plainDraft(draft).',
    )
  }

  get #value(): any {
    return (this.#frozen ?? this.#findPart()).value
  }

  #read(): any {
    if (typeof this.#part !== 'function') this.#part.track()
    return this.#value
  }

  #findPart(): DraftPart {
    return typeof this.#part === 'function' ? (this.#part = this.#part()) : this.#part
  }

  #show(field: unknown, value: unknown): unknown {
    if (!kindOf(value)) return value
    const frozen = this.#frozen
    if (!frozen) return this.#findPart().child(field, value).view.shown
    if (!frozen.views.has(field)) {
      const findChild = (): DraftPart => {
        const part = this.#findPart()
        const place = matchFields(frozen.value, part.value)(field)
        return place === GONE ? part.tree.partFor(value) : part.child(place)
      }
      frozen.views.set(field, new DraftView(value, findChild))
    }
    return frozen.views.get(field)!.shown
  }

  /** The part to write to, which the view follows from now on. */
  #locate(): DraftPart {
    const part = this.#findPart()
    this.#part = part.tree.locate(part)
    this.#frozen = undefined
    this.isEdited = true
    return this.#part
  }

  /** One edit, however many rows move. */
  #editList(method: (...args: unknown[]) => unknown, args: unknown[]): unknown {
    const part = this.#locate()
    const rows = part.value.map((row: unknown, i: number) => this.#show(`${i}`, row))
    const result = method.apply(rows, args)
    const list: unknown[] = toPlain(rows)
    const isSame =
      list.length === part.value.length && list.every((row, i) => Object.is(row, part.value[i]))
    if (!isSame) part.tree.edit(part, list)
    return result === rows ? this.shown : result
  }

  #copyBuiltIn(): unknown {
    const value = this.#value
    const kind = kindOf(value)
    const entries = entriesOf(value).map(
      ([field, item]) => [field, this.#show(field, item)] as const,
    )
    const shown: any =
      kind === 'Map'
        ? new Map(entries)
        : kind === 'Set'
          ? new Set(entries.map(([, item]) => item))
          : copyOf(value)
    for (const name of Object.getOwnPropertyNames(value.constructor.prototype)) {
      if (!BUILT_IN_EDITS.test(name)) continue
      const edit = (...args: unknown[]): unknown => {
        // A key is known by its identity, so it is not copied.
        const plain = args.map((arg, i) => (i || name === 'add' ? toPlain(arg) : plainDraft(arg)))
        const part = this.#locate()
        editCopy(part, (copy) => copy[name](...plain))
        if (kind === 'Map' && name === 'set')
          args[1] = this.#show(plain[0], valueAt(part.value, plain[0]))
        return value[name].apply(shown, args)
      }
      Object.defineProperty(shown, name, { value: edit, configurable: true, writable: true })
    }
    return shown
  }
}

/** Frameworks hide fields of their own on objects. Those stay on the view, and are no edit. */
const isMark = (target: object, field: PropertyKey): boolean =>
  field !== 'length' && Object.hasOwn(target, field)

function editCopy(part: DraftPart, change: (copy: any) => void): void {
  const copy = copyOf(part.value)
  change(copy)
  part.tree.edit(part, copy)
}
