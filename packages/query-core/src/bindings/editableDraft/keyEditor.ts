import { resolveOption } from '../../runtime/callbacks'
import type { Signal } from '../fieldView'
import type { Source } from '../source'
import { DraftTree } from './draftTree'
import type { DraftHook } from './editableSources'
import { toPlain } from './plainValues'

type AnySource = Source<any, any>

/** What a key's editor needs of its hook. */
export interface EditorHost {
  hook: DraftHook
  createSignal(): Signal
  /** The hook's own source, while that is on the editor's key. */
  ownSourceOf(editor: KeyEditor): AnySource | undefined
  createSource(options: object): AnySource
  /** The editor is about to act on a key that the hook is not on. */
  beforeActingAside(editor: KeyEditor): void
}

/** Edits the draft of one key, also before the hook has come to that key and after it has left. */
export class KeyEditor {
  readonly hash: string | undefined
  options: object
  readonly #host: EditorHost
  readonly #tree: DraftTree
  #open: AnySource | undefined
  #last: { given: unknown; shown: unknown; result: unknown } | undefined

  constructor(host: EditorHost, { hash, options }: ReturnType<DraftHook['pin']>) {
    this.#host = host
    this.hash = hash
    this.options = options
    const { hook } = host
    const access = {
      read: () => this.#source.getCurrentResult()[hook.field],
      write: (draft: unknown) => hook.replace(this.#resultToActOn(), draft),
    }
    this.#tree = new DraftTree(access, host.createSignal)
  }

  /** The hook is on another key. */
  get isAside(): boolean {
    return !this.#host.ownSourceOf(this)
  }

  get result(): any {
    return this.translate(this.#source.getCurrentResult())
  }

  /** Gives a source's result with a draft that can be edited in place. */
  translate(given: any): any {
    const { field, setter } = this.#host.hook
    const shown = this.#tree.show(given[field])
    const last = this.#last
    if (last && last.given === given && last.shown === shown) return last.result
    const { enumerable } = Object.getOwnPropertyDescriptor(given, setter)!
    const result = { ...given, [field]: shown }
    Object.defineProperty(result, setter, { value: this.#set, enumerable })
    this.#last = { given, shown, result }
    return result
  }

  /** Counts as an open editor of the key, until the function that it gives is called. */
  keepOpen(listener: () => void): () => void {
    this.#open = this.#host.createSource(this.options)
    const leave = this.#open.subscribe(listener)
    return () => {
      this.#open = undefined
      leave()
    }
  }

  readonly #set = (update: unknown): void =>
    this.#resultToActOn()[this.#host.hook.setter]((draft: unknown) =>
      toPlain(resolveOption<unknown, any>(update, draft)),
    )

  get #source(): AnySource {
    return this.#host.ownSourceOf(this) ?? this.#open ?? this.#host.createSource(this.options)
  }

  #resultToActOn(): any {
    if (this.isAside) this.#host.beforeActingAside(this)
    return this.#source.getCurrentResult()
  }
}
