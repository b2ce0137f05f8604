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
  autoSyncHook,
  EditableDrafts,
  remoteStateHook,
  type DraftHook,
} from '@freshet/query-core/internal'
import { computed, toValue, type MaybeRefOrGetter, type Ref } from 'vue'
import { createSignal, toFieldRefs, useSource } from './bridge'
import type { EachMaybeRef, QueryOptions } from './options'
import type { FieldRefs } from './results'
import { unwrap } from './unwrap'

type Input<TOptions> = MaybeRefOrGetter<EachMaybeRef<TOptions>>

/** What `useAutoSync` takes. */
export type UseAutoSyncOptions<
  TData,
  TError = DefaultError,
  TResult = unknown,
  TQueryKey extends QueryKey = QueryKey,
> = Omit<AutoSyncOptions<TData, TError, TResult>, 'queryOptions'> & {
  queryOptions: Omit<QueryOptions<TData, TError, TData, TData, TQueryKey>, 'select'>
}

/** `draft` can be written to, whole or at any depth, so it works with `v-model`. */
export type DraftRefs<TResult extends { draft: unknown }> = FieldRefs<Omit<TResult, 'draft'>> & {
  draft: Ref<TResult['draft']>
}

function useDraft(hook: DraftHook, options: unknown, queryClient: QueryClient | undefined): any {
  const editedAside = createSignal()
  const drafts = new EditableDrafts(hook, createSignal, editedAside.fire)
  const live = useSource(drafts.createSource, options, queryClient)
  const refs = toFieldRefs(live, 'queries')
  refs[hook.field] = computed({
    get() {
      const applied = live.read(hook.field)
      const aside = drafts.aside(() => unwrap(toValue(options)))
      if (!aside) return applied
      editedAside.track()
      return aside.result[hook.field]
    },
    set: (draft) => hook.replace(refs, draft),
  })
  return refs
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
  options: Input<UseAutoSyncOptions<TData, TError, TResult, TQueryKey>>,
  queryClient?: QueryClient,
): DraftRefs<AutoSyncResult<TData, TError, TResult>> {
  return useDraft(autoSyncHook, options, queryClient)
}

/** `useAutoSync` without a query: it starts from `initialDraft`. */
export function useAutoSave<TData, TError = DefaultError, TResult = unknown>(
  options: Input<AutoSaveOptions<TData, TError, TResult>>,
  queryClient?: QueryClient,
): DraftRefs<AutoSaveResult<TData, TError, TResult>> {
  return useDraft(autoSyncHook, options, queryClient)
}

/**
 * Like local state for an object on the server. Changes show at once, and are sent in order.
 *
 * @example
 * const [settings, setSettings] = useRemoteState({ key: 'settings', load, update })
 */
export function useRemoteState<TData extends object>(
  options: Input<RemoteStateOptions<TData>>,
  queryClient?: QueryClient,
): [FieldRefs<RemoteState<TData>> & { data: { value: TData | undefined } }, SetRemoteState<TData>] {
  const state = useDraft(remoteStateHook, options, queryClient)
  return [state, state.setState]
}
