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
  QueryClient,
} from '@freshet/query-core'
import {
  autoSyncSource,
  remoteStateSource,
  type DraftSource,
  type SourceMode,
} from '@freshet/query-core/internal'
import { useEffect } from '../react'
import { useIsRestoring } from '../context/IsRestoringProvider'
import { useClient } from '../context/QueryClientProvider'
import { usePerClient } from '../usePerClient'
import { useStore } from '../useStore'

function useDraft<TOptions>(
  createSource: (
    client: QueryClient,
    options: TOptions,
    mode: SourceMode,
  ) => DraftSource<TOptions, unknown>,
  options: TOptions,
  queryClient: QueryClient | undefined,
): any {
  const client = useClient(queryClient)
  const mode = useIsRestoring() ? 'isRestoring' : 'optimistic'
  const source = usePerClient(client, () => createSource(client, options, mode))
  let result = source.resultFor(options, mode)
  useEffect(() => source.setOptions(options, mode), [source, options, mode])
  useStore(
    mode === 'optimistic' ? source : undefined,
    source.getCurrentResult,
    (render) => (result = source.resultFor(options, mode, render)),
  )
  return result
}

/**
 * Gives a query's data as a draft that is edited like local state, and saves itself.
 *
 * @example
 * const note = useAutoSync({ queryOptions, mutationOptions, autoSaveOptions: { wait: 500 } })
 */
export function useAutoSync<
  TData,
  TError = DefaultError,
  TResult = unknown,
  TQueryKey extends QueryKey = QueryKey,
>(
  options: AutoSyncOptions<TData, TError, TResult, TQueryKey>,
  queryClient?: QueryClient,
): AutoSyncResult<TData, TError, TResult> {
  return useDraft(autoSyncSource, options, queryClient)
}

/** `useAutoSync` without a query: it starts from `initialDraft`. */
export function useAutoSave<TData, TError = DefaultError, TResult = unknown>(
  options: AutoSaveOptions<TData, TError, TResult>,
  queryClient?: QueryClient,
): AutoSaveResult<TData, TError, TResult> {
  return useDraft(autoSyncSource, options, queryClient)
}

/**
 * Like local state for an object on the server. Changes show at once, and are sent in order.
 *
 * @example
 * const [settings, setSettings] = useRemoteState({ key: 'settings', load, update })
 */
export function useRemoteState<TData extends object>(
  options: RemoteStateOptions<TData>,
  queryClient?: QueryClient,
): [RemoteState<TData>, SetRemoteState<TData>] {
  const state = useDraft(remoteStateSource, options, queryClient)
  return [state, state.setState]
}
