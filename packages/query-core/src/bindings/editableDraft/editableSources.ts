import { extend, type Extension } from '../../client/extension'
import type { QueryClient } from '../../client/queryClient'
import { hashKey } from '../../keys/hash'
import { snapshotKey } from '../../keys/snapshot'
import { autoSyncSource, remoteStateSource } from '../autoSyncSources'
import type { Signal } from '../fieldView'
import type { Source, SourceFactory } from '../source'
import { KeyEditor, type EditorHost } from './keyEditor'
import { plainDraft } from './plainValues'

/** How a kind of hook holds its draft. */
export interface DraftHook {
  createSource: SourceFactory<any, any>
  /** The result's field that has the draft. */
  field: string
  /** The result's function that changes it. */
  setter: string
  /** Makes `draft` the whole of the draft. */
  replace(result: any, draft: any): void
  /** The hash of the key, and options that go on meaning that key whatever the app's state does. */
  pin(client: QueryClient, options: any): { hash: string | undefined; options: object }
}

export const autoSyncHook: DraftHook = {
  createSource: autoSyncSource,
  field: 'draft',
  setter: 'setDraft',
  replace: (result, draft) => result.setDraft(draft),
  pin(client, options) {
    if (!options?.queryOptions) return { hash: undefined, options }
    const defaulted = client.defaultQueryOptions(options.queryOptions)
    const queryKey = snapshotKey(defaulted.queryKey)
    const queryOptions = { ...defaulted, queryKey, refetchOnMount: false }
    // The provider will be holding the next key's draft.
    const pinned = { ...options, queryOptions, draftProvider: undefined }
    return { hash: defaulted.queryHash, options: pinned }
  },
}

export const remoteStateHook: DraftHook = {
  createSource: remoteStateSource,
  field: 'data',
  setter: 'setState',
  // Only fields are sent, so one that was deleted goes as `undefined`.
  replace: (result, draft) =>
    result.setState((data: object = {}) => ({
      ...Object.fromEntries(Object.keys(data).map((field) => [field, undefined])),
      ...draft,
    })),
  pin: (_, options) => ({
    hash: hashKey([options.key]),
    options: { ...options, key: snapshotKey(options.key) },
  }),
}

/** A view goes on changing, so the cache and a write must take what it shows now. */
const PLAIN_DRAFTS: Extension = { takeIn: plainDraft }

/** The drafts that options bring may have been made from an editor's. */
function withPlainDrafts(options: any): object {
  const provider = options?.draftProvider
  return {
    ...options,
    initialDraft: plainDraft(options?.initialDraft),
    draftProvider: provider && {
      get draft() {
        return plainDraft(provider.draft)
      },
      setDraft: (draft: unknown) => provider.setDraft(draft),
    },
  }
}

/** For bindings with signals: one hook's drafts, which can be edited in place. */
export class EditableDrafts {
  readonly #hook: DraftHook
  readonly #createSignal: () => Signal
  readonly #beforeActingAside: EditorHost['beforeActingAside']
  #editorFor: ((options: unknown) => KeyEditor) | undefined
  #isReadingOptions = false

  constructor(
    hook: DraftHook,
    createSignal: () => Signal,
    beforeActingAside: EditorHost['beforeActingAside'] = () => {},
  ) {
    this.#hook = hook
    this.#createSignal = createSignal
    this.#beforeActingAside = beforeActingAside
  }

  /**
   * The editor of the key that the options name now, if the hook is on another. A framework gives a hook
   * its options late, or a transition early, while `setDraft` always goes by the caller's.
   */
  aside(getOptions: () => unknown): KeyEditor | undefined {
    const editor = this.editorFor(getOptions)
    return editor?.isAside ? editor : undefined
  }

  /** The editor of the key that the options name now, unless they cannot be read. */
  editorFor(getOptions: () => unknown): KeyEditor | undefined {
    // The options may read the draft.
    if (this.#isReadingOptions) return undefined
    this.#isReadingOptions = true
    try {
      return this.#editorFor?.(getOptions())
    } catch {
      // The component is about to go, or the hook will report this itself.
      return undefined
    } finally {
      this.#isReadingOptions = false
    }
  }

  readonly createSource: SourceFactory<any, any> = (client, firstOptions, firstMode) => {
    const hook = this.#hook
    if (!client.extensions.includes(PLAIN_DRAFTS)) extend(client, PLAIN_DRAFTS)
    const source = hook.createSource(client, withPlainDrafts(firstOptions), firstMode)
    const host: EditorHost = {
      hook,
      createSignal: this.#createSignal,
      ownSourceOf: ({ hash }): Source<any, any> | undefined =>
        hash === current.hash ? source : undefined,
      createSource: (options) => hook.createSource(client, options, undefined),
      beforeActingAside: this.#beforeActingAside,
    }
    let current = new KeyEditor(host, hook.pin(client, firstOptions))
    /** That of the key before, or of the next. */
    let other: KeyEditor | undefined

    function editorOf(key: ReturnType<DraftHook['pin']>): KeyEditor {
      if (key.hash === current.hash) return current
      if (!other || key.hash !== other.hash) other = new KeyEditor(host, key)
      return Object.assign(other, { options: key.options })
    }
    this.#editorFor = (options) => editorOf(hook.pin(client, options))

    return {
      actions: source.actions,
      subscribe: source.subscribe,
      getObservers: source.getObservers,
      setOptions(options, mode) {
        const [before, key] = [current, hook.pin(client, options)]
        current = Object.assign(editorOf(key), { options: key.options })
        if (current !== before) other = before
        try {
          source.setOptions(withPlainDrafts(options), mode)
        } catch (error) {
          current = before
          throw error
        }
      },
      getCurrentResult: () => current.result,
      getServerRenderedResult: (render) =>
        current.translate(source.getServerRenderedResult!(render)),
    }
  }
}

/** For bindings: `result`, whose draft can also be assigned as a whole. */
export function withAssignableDraft<T extends object>(hook: DraftHook, result: T): T {
  return new Proxy(result, {
    set(_, field, draft) {
      if (field === hook.field) hook.replace(result, draft)
      return field === hook.field
    },
  })
}
