import type { QueryKey } from '../../keys/key'
import type { MutationFunctionContext } from '../../mutation/options'
import type { MutationObserverOptions } from '../../observers/mutationObserver'
import type { MutationObserverResult } from '../../observers/mutationResult'
import type { QueryObserverOptions } from '../../observers/observerOptions'
import type { QueryObserverResult } from '../../observers/queryResult'
import type { DefaultError } from '../../runtime/register'

/** Where a draft is on its way to the server. `paused` is offline, or behind another write. */
export type SaveStatus = 'saved' | 'unsaved' | 'saving' | 'paused' | 'error'

/** An outside store for a draft. `undefined` stands for "nothing unsaved". */
export interface DraftProvider<TData> {
  draft: TData | undefined
  setDraft: (draft: TData | undefined) => void
}

/** The server's value has changed since a recovered draft was written. */
export interface DraftConflict<TData> {
  /** What the server holds. */
  remote: TData
  /** What the draft grew from, or `undefined` if it was written before the first load. */
  base: TData | undefined
}

/** What the mutation function of a draft's save is given. */
export interface SaveContext extends MutationFunctionContext {
  /** The key that the draft belongs to, which the component may have left by now. `useAutoSave` has none. */
  readonly queryKey: QueryKey
}

/**
 * Every function has a `length`. Saying so keeps TypeScript from fitting a generic function such as
 * `mergeThreeWay` to this type at once, which would settle the data as `unknown`.
 */
type Merge<TData> = ((remote: TData, local: TData, base: TData | undefined) => TData) & {
  readonly length?: number
}

export interface SaveOptions<TData = unknown, TError = DefaultError, TResult = unknown> {
  /** Its function is given the draft, and gives nothing or the value as it was saved. */
  mutationOptions: Omit<MutationObserverOptions<TResult, TError, TData>, 'mutationFn'> & {
    mutationFn?: (draft: TData, context: SaveContext) => Promise<TResult>
  }
  /** Without this, only `save()` saves. */
  autoSaveOptions?: {
    /** Milliseconds without an edit before a save. */
    wait: number
    /** The most milliseconds that an edit waits while typing goes on. The default is no limit. */
    maxWait?: number
  }
  /** Combines new server data with unsaved edits. The default keeps the draft as it is. */
  merge?: Merge<NoInfer<TData>>
  /** Have the browser ask before the page is left with unsaved edits. The default is false. */
  alertIfUnsavedChanges?: boolean
  /** While false, nothing is saved. The default is true. */
  mutateEnabled?: boolean
  draftProvider?: DraftProvider<NoInfer<TData>>
}

/**
 * TypeScript checks the options once before it reads a query function with unannotated parameters.
 * The data is `unknown` then, and the mutation function must get through.
 */
type Saved<TData> = unknown extends TData ? any : TData

/** The options of `useAutoSync`: a query, and how its draft is saved. */
export interface AutoSyncOptions<
  TData = unknown,
  TError = DefaultError,
  TResult = unknown,
  TQueryKey extends QueryKey = QueryKey,
> extends Omit<SaveOptions<TData, TError, TResult>, 'mutationOptions'> {
  mutationOptions: SaveOptions<Saved<NoInfer<TData>>, TError, TResult>['mutationOptions']
  queryOptions: Omit<QueryObserverOptions<TData, TError, TData, TData, TQueryKey>, 'select'>
}

/** The options of `useAutoSave`, whose draft has no query. */
export interface AutoSaveOptions<
  TData = unknown,
  TError = DefaultError,
  TResult = unknown,
> extends SaveOptions<TData, TError, TResult> {
  /** What counts as saved until the first save. */
  initialDraft: TData
}

/** `TDraft` is the data, or also `undefined` where that has yet to load. */
export interface AutoSaveResult<
  TData = unknown,
  TError = DefaultError,
  TResult = unknown,
  TDraft = TData,
> {
  /** The unsaved value if there is one, and otherwise the saved one. */
  draft: TDraft
  /** An updater that gives `undefined` changes nothing. */
  setDraft: (update: TData | ((draft: TDraft) => TData | undefined)) => void
  /** Saves now, and resolves to whether that worked. It never rejects. */
  save: () => Promise<boolean>
  /** Drops the unsaved edits. A save that has been sent carries on. */
  discard: () => void
  saveStatus: SaveStatus
  hasUnsavedChanges: boolean
  /** While there is one, nothing is saved. `save()` keeps the draft, and `discard()` takes `remote`. */
  conflict: DraftConflict<TData> | undefined
  /** Why the last save or merge failed. A failed load is in `queryResult`. */
  error: TError | null
  mutationResult: MutationObserverResult<TResult, TError, TData>
}

/** What `useAutoSync` gives: the draft, its save and its query. */
export interface AutoSyncResult<
  TData = unknown,
  TError = DefaultError,
  TResult = unknown,
> extends AutoSaveResult<TData, TError, TResult, TData | undefined> {
  queryResult: QueryObserverResult<TData, TError>
}
