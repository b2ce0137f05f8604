import type {
  AutoSaveOptions,
  AutoSaveResult,
  AutoSyncOptions,
  AutoSyncResult,
  DefaultError,
  QueryKey,
  RemoteState,
  RemoteStateOptions,
  SetRemoteState,
} from '@freshet/query-core'
import {
  autoSyncHook,
  EditableDrafts,
  remoteStateHook,
  withAssignableDraft,
  type DraftHook,
  type Signal,
} from '@freshet/query-core/internal'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import type { Writable } from 'svelte/store'
import { createLive, toAccessor, type ClientInput, type Input, type Live } from './bridge'
import { byField } from './views'

/** Svelte only binds to `$result.field` if the store has a `set`. */
type Bindable<T> = Live<T> & Pick<Writable<T>, 'set'>

function createSignal(): Signal {
  let fire: (() => void) | undefined
  const track = createSubscriber((update) => {
    fire = update
    return () => (fire = undefined)
  })
  return { track, fire: () => fire?.() }
}

function createDraft(hook: DraftHook, options: unknown, queryClient?: ClientInput): any {
  const drafts = new EditableDrafts(hook, createSignal)
  const live = createLive(drafts.createSource, options, queryClient, byField)
  const getOptions = toAccessor(options)
  function read(result: any, field: string | symbol): unknown {
    const applied = result[field]
    const aside = field === hook.field && drafts.aside(getOptions)
    return aside ? untrack(() => aside.result[field]) : applied
  }
  const given = new WeakSet<object>()
  const store: Pick<Writable<any>, 'subscribe' | 'set'> = {
    subscribe: (run) =>
      live.subscribe((result: object) => {
        const assignable = new Proxy(withAssignableDraft(hook, result), { get: read })
        given.add(assignable)
        run(assignable)
      }),
    // After a write to `$result`, which has been taken already, Svelte hands that back.
    set: (result) => given.has(result) || hook.replace(live, result[hook.field]),
  }
  return new Proxy(withAssignableDraft(hook, live), {
    get: (_, field) =>
      field === 'subscribe' || field === 'set' ? store[field] : read(live, field),
  })
}

/**
 * Gives a query's data as a draft that is edited like local state, and saves itself.
 *
 * @example
 * const note = createAutoSync({ queryOptions, mutationOptions, autoSaveOptions: { wait: 500 } })
 */
export function createAutoSync<
  TData,
  TError = DefaultError,
  TResult = unknown,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: Input<AutoSyncOptions<TData, TError, TResult, TQueryKey>>,
  queryClient?: ClientInput,
): Bindable<AutoSyncResult<TData, TError, TResult>> {
  return createDraft(autoSyncHook, options, queryClient)
}

/** `createAutoSync` without a query: it starts from `initialDraft`. */
export function createAutoSave<TData, TError = DefaultError, TResult = unknown>(
  options: Input<AutoSaveOptions<TData, TError, TResult>>,
  queryClient?: ClientInput,
): Bindable<AutoSaveResult<TData, TError, TResult>> {
  return createDraft(autoSyncHook, options, queryClient)
}

/**
 * Like local state for an object on the server. Changes show at once, and are sent in order.
 *
 * @example
 * const [settings, setSettings] = createRemoteState({ key: 'settings', load, update })
 */
export function createRemoteState<TData extends object>(
  options: Input<RemoteStateOptions<TData>>,
  queryClient?: ClientInput,
): [Bindable<RemoteState<TData>>, SetRemoteState<TData>] {
  const state = createDraft(remoteStateHook, options, queryClient)
  return [state, state.setState]
}
