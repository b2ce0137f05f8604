import { extend, type Extension } from '../../client/extension'
import type { QueryClient } from '../../client/queryClient'
import { hashKey } from '../../keys/hash'
import { snapshotKey } from '../../keys/snapshot'
import { resolveOption } from '../../runtime/callbacks'
import { autoSyncSource, remoteStateSource } from '../autoSyncSources'
import type { Signal } from '../reactiveView'
import type { SourceFactory } from '../source'
import { DraftTree } from './draftTree'
import { plainDraft, toPlain } from './plainValues'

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
    const queryOptions = { ...defaulted, queryKey: snapshotKey(defaulted.queryKey) }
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

/** For bindings with signals: the hook's source, with a draft that can be edited in place. */
export function editableSource(
  hook: DraftHook,
  createSignal: () => Signal,
): SourceFactory<any, any> {
  const { createSource, field, setter } = hook
  return (client, firstOptions, firstMode) => {
    if (!client.extensions.includes(PLAIN_DRAFTS)) extend(client, PLAIN_DRAFTS)
    const source = createSource(client, withPlainDrafts(firstOptions), firstMode)
    let current = open(hook.pin(client, firstOptions))
    let last: { given: unknown; shown: unknown; result: unknown } | undefined

    /** Each key has a tree of its own, which goes on editing that key once the hook has left it. */
    function open(key: ReturnType<DraftHook['pin']>): { key: typeof key; tree: DraftTree } {
      const getResult = (): any =>
        (key.hash === current.key.hash
          ? source
          : createSource(client, key.options, undefined)
        ).getCurrentResult()
      const access = {
        read: () => getResult()[field],
        write: (draft: unknown) => hook.replace(getResult(), draft),
      }
      return { key, tree: new DraftTree(access, createSignal) }
    }

    function set(update: unknown): void {
      const result = source.getCurrentResult()
      result[setter]((draft: unknown) => toPlain(resolveOption<unknown, any>(update, draft)))
    }

    function translate(given: any): unknown {
      const shown = current.tree.show(given[field])
      if (!last || last.given !== given || last.shown !== shown) {
        const { enumerable } = Object.getOwnPropertyDescriptor(given, setter)!
        const result = { ...given, [field]: shown }
        Object.defineProperty(result, setter, { value: set, enumerable })
        last = { given, shown, result }
      }
      return last.result
    }

    return {
      actions: source.actions,
      subscribe: source.subscribe,
      getObservers: source.getObservers,
      setOptions(options, mode) {
        const [before, key] = [current, hook.pin(client, options)]
        if (key.hash === before.key.hash) before.key.options = key.options
        else current = open(key)
        try {
          source.setOptions(withPlainDrafts(options), mode)
        } catch (error) {
          current = before
          throw error
        }
      },
      getCurrentResult: () => translate(source.getCurrentResult()),
      getServerRenderedResult: (render) => translate(source.getServerRenderedResult!(render)),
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
