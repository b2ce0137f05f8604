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
import { autoSyncSource, remoteStateSource } from '@freshet/query-core/internal'
import { createLive, type ClientInput, type Input, type Live } from './bridge'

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
): Live<AutoSyncResult<TData, TError, TResult>> {
  return createLive(autoSyncSource, options, queryClient, () => 1)
}

/** `createAutoSync` without a query: it starts from `initialDraft`. */
export function createAutoSave<TData, TError = DefaultError, TResult = unknown>(
  options: Input<AutoSaveOptions<TData, TError, TResult>>,
  queryClient?: ClientInput,
): Live<AutoSaveResult<TData, TError, TResult>> {
  return createLive(autoSyncSource, options, queryClient, () => 1)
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
): [Live<RemoteState<TData>>, SetRemoteState<TData>] {
  const state = createLive(remoteStateSource, options, queryClient, () => 1)
  return [state, state.setState]
}
