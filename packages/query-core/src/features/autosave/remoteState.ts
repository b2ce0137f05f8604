import type { QueryKey } from '../../keys/key'
import type { MutationFunctionContext } from '../../mutation/options'
import type { QueryFunctionContext } from '../../query/queryFunction'
import type { DefaultError } from '../../runtime/register'
import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import type { AutoSyncResult } from './autoSyncTypes'
import type { DraftSettings } from './draftSettings'
import { mergeThreeWay } from './mergeThreeWay'

/** How `useRemoteState` loads its value and sends changes. */
export interface RemoteStateOptions<TData extends object> {
  /** Components with the same key share the state. Without one, it is this component's alone. */
  key?: string | QueryKey
  load: (context: QueryFunctionContext) => TData | Promise<TData>
  /** Is given the fields that changed, and gives nothing or the fields as they were saved. */
  update: (changes: Partial<NoInfer<TData>>, context: MutationFunctionContext) => unknown
}

/** The value and status that `useRemoteState` gives. */
export interface RemoteState<TData, TError = DefaultError> {
  status: 'loading' | 'updating' | 'success' | 'error'
  data: TData | undefined
  error: TError | null
}

/** Merges fields into the state. */
export type SetRemoteState<TData> = (
  changes: Partial<TData> | ((data: TData | undefined) => Partial<TData>),
) => void

function changedFields(value: object, stored: Array<Record<string, unknown> | undefined>): object {
  return Object.fromEntries(
    Object.entries(value).filter(([field, now]) =>
      stored.some((each) => !isDeepEqual(each?.[field], now)),
    ),
  )
}

/** Remote state is a draft that is saved at once, as a difference. */
export function toDraftSettings(
  { key, load, update }: RemoteStateOptions<any>,
  ownKey: QueryKey,
): DraftSettings {
  return {
    queryOptions:
      key === undefined
        ? { queryKey: ownKey, queryFn: load, gcTime: 0, cacheMode: 'volatile' }
        : { queryKey: typeof key === 'string' ? [key] : key, queryFn: load },
    mutationOptions: { mutationFn: async (changes, context) => update(changes, context) },
    autoSaveOptions: { wait: 0 },
    merge: mergeThreeWay,
    cannotAsk: true,
    toVariables: changedFields,
  }
}

export function toRemoteState({
  draft,
  saveStatus,
  error,
  queryResult,
}: AutoSyncResult): RemoteState<unknown> {
  const failure = error ?? queryResult.error
  const status = failure
    ? 'error'
    : queryResult.isPending
      ? 'loading'
      : saveStatus === 'saved'
        ? 'success'
        : 'updating'
  return { status, data: draft, error: failure }
}
