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
import { autoSyncHook, remoteStateHook } from '@freshet/query-core/internal'
import { untrack, type Accessor } from 'solid-js'
import type { Client } from './bridge'
import { useDraft } from './draft'

/**
 * Gives a query's data as a draft that is edited like local state, and saves itself.
 *
 * @example
 * const note = useAutoSync(() => ({ queryOptions, mutationOptions, autoSaveOptions: { wait: 500 } }))
 */
export function useAutoSync<
  TData,
  TError = DefaultError,
  TResult = unknown,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: Accessor<AutoSyncOptions<TData, TError, TResult, TQueryKey>>,
  queryClient?: Client,
): AutoSyncResult<TData, TError, TResult> {
  return useDraft(autoSyncHook, options, queryClient)
}

/** `useAutoSync` without a query: it starts from `initialDraft`. */
export function useAutoSave<TData, TError = DefaultError, TResult = unknown>(
  options: Accessor<AutoSaveOptions<TData, TError, TResult>>,
  queryClient?: Client,
): AutoSaveResult<TData, TError, TResult> {
  return useDraft(autoSyncHook, options, queryClient)
}

/**
 * Like local state for an object on the server. Changes show at once, and are sent in order.
 *
 * @example
 * const [settings, setSettings] = useRemoteState(() => ({ key: 'settings', load, update }))
 */
export function useRemoteState<TData extends object>(
  options: Accessor<RemoteStateOptions<TData>>,
  queryClient?: Client,
): [RemoteState<TData>, SetRemoteState<TData>] {
  const state = useDraft(remoteStateHook, options, queryClient)
  return [state, untrack(() => state.setState)]
}
