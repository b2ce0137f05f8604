import type { QueryClient } from '../../client/queryClient'
import type { QueryKey } from '../../keys/key'
import { Observer } from '../../observers/observer'
import { QueryObserver, type StandInFor } from '../../observers/queryObserver'
import { editors } from '../../query/editors'
import type { AnyQueryObserver } from '../../query/query'
import { resolveOption } from '../../runtime/callbacks'
import type { DefaultError } from '../../runtime/register'
import { hasSameFields } from '../../sharing/shallowEqual'
import type { AutoSaveOptions, AutoSyncOptions, AutoSyncResult } from './autoSyncTypes'
import { Draft } from './draft'
import { carryDataOver } from './draftIdentity'
import { findDraft } from './draftRegistry'
import type { DraftSettings, Editor } from './draftSettings'
import { ProviderLink } from './providerLink'

type Options<TData, TError, TResult, TQueryKey extends QueryKey> =
  AutoSyncOptions<TData, TError, TResult, TQueryKey> | AutoSaveOptions<TData, TError, TResult>

/**
 * Edits a query's data like local state, and saves it. With `initialDraft` in place of
 * `queryOptions` it only saves, and has no `queryResult`.
 *
 * @example
 * const note = new AutoSyncObserver(client, {
 *   queryOptions: { queryKey: ['note'], queryFn: fetchNote },
 *   mutationOptions: { mutationFn: putNote },
 *   autoSaveOptions: { wait: 500 },
 * })
 * note.subscribe(({ draft, saveStatus }) => render(draft, saveStatus))
 * note.setDraft('Hello')
 */
export class AutoSyncObserver<
  TData = unknown,
  TError = DefaultError,
  TResult = unknown,
  TQueryKey extends QueryKey = QueryKey,
> extends Observer<AutoSyncResult<TData, TError, TResult>> {
  readonly #client: QueryClient
  readonly #provider = new ProviderLink()
  readonly #query: AnyQueryObserver | undefined
  #editor: Editor & { settings: DraftSettings }
  #lastDraft: Draft | undefined
  #result: AutoSyncResult<TData, TError, TResult> | undefined
  #emitted: unknown
  #stopQuery: (() => void) | undefined

  constructor(client: QueryClient, options: Options<TData, TError, TResult, TQueryKey>) {
    super()
    this.#client = client
    const settings = this.#settingsFor(options)
    this.#editor = { settings, onDraftChange: () => this.#emitIfChanged() }
    this.#query = settings.queryOptions && new QueryObserver(client, settings.queryOptions)
    if (this.#query) editors.add(this.#query)
    this.setDraft = this.setDraft.bind(this)
    this.save = this.save.bind(this)
    this.discard = this.discard.bind(this)
  }

  /** For bindings: whether the change being announced is the user's own, and must show at once. */
  get isTyping(): boolean {
    return this.#draft.isTyping
  }

  /** @internal */
  getObservers(): AnyQueryObserver[] {
    return this.#query ? [this.#query] : []
  }

  getCurrentResult(): AutoSyncResult<TData, TError, TResult> {
    if (!this.hasListeners()) this.#query?.updateResult()
    return this.#resultOf(this.#draft, this.#query?.getCurrentResult())
  }

  /** The result that `options` would give, for a render that comes before `setOptions`. */
  getOptimisticResult(
    options: Options<TData, TError, TResult, TQueryKey>,
  ): AutoSyncResult<TData, TError, TResult> {
    const settings = this.#settingsFor(options)
    const queryResult = this.#query?.getOptimisticResult(settings.queryOptions as never)
    return this.#resultOf(this.#draftFor(settings), queryResult)
  }

  /** @internal The result with no edits, and with another query in place of that of `options`. */
  resultWith(
    options: Options<TData, TError, TResult, TQueryKey>,
    standInFor: StandInFor,
  ): AutoSyncResult<TData, TError, TResult> {
    const current = this.getOptimisticResult(options)
    const settings = this.#settingsFor(options)
    if (!this.#query || !settings.queryOptions) return current
    let draft: unknown
    const queryResult = this.#query.resultWith(settings.queryOptions, (query, queryOptions) => {
      const standIn = standInFor(query, queryOptions)
      draft = standIn.state.data
      return standIn
    })
    const isUntouched = current.saveStatus === 'saved' && current.mutationResult.isIdle
    const untouched = isUntouched ? current : this.#fieldsOf(new Draft(this.#client, settings))
    const result = { ...untouched, draft, queryResult } as AutoSyncResult<TData, TError, TResult>
    return hasSameFields(result, current) ? current : result
  }

  /** Replaces the options. With a new key, the old key's draft is saved to the old key. */
  setOptions(options: Options<TData, TError, TResult, TQueryKey>): void {
    const editor = this.#editor
    const previous = editor.settings
    const settings = this.#settingsFor(options)
    const before = this.#draft
    const draft = (this.#lastDraft = this.#draftFor(settings))
    const isMove = draft !== before
    this.#editor = isMove ? { ...editor, settings } : Object.assign(editor, { settings })
    if (isMove && this.hasListeners()) before.leave(editor)
    const hasRealIdNow =
      !isMove && settings.queryOptions?.queryHash !== previous.queryOptions?.queryHash
    if (hasRealIdNow) carryDataOver(this.#query!.getCurrentQuery(), settings.queryOptions!)
    if (settings.queryOptions) this.#query?.setOptions(settings.queryOptions)
    if (isMove && this.hasListeners()) draft.join(this.#editor)

    const isEnabledNow = previous.mutateEnabled === false && settings.mutateEnabled !== false
    if (draft.settings === previous || isEnabledNow) draft.settings = settings
    this.#takeProvidedDraft()
    if (isEnabledNow) draft.autoSave()
    draft.resume()
  }

  /** Changes the draft at once, for every observer of the key. */
  setDraft(update: TData | ((draft: TData | undefined) => TData | undefined)): void {
    const draft = this.#ownDraft()
    draft.edit(resolveOption<unknown, any>(update, draft.value))
  }

  /** Saves now, and resolves to whether that worked. It never rejects. */
  save(): Promise<boolean> {
    this.#takeProvidedDraft()
    return this.#ownDraft().save()
  }

  /** Drops the unsaved edits. A save that has been sent carries on. */
  discard(): void {
    this.#ownDraft().discard()
  }

  protected override onSubscribe(): void {
    this.#stopQuery = this.#query?.subscribe(() => this.#draft.resume())
    this.#draft.join(this.#editor)
    this.#takeProvidedDraft()
  }

  protected override onUnsubscribe(): void {
    this.#draft.leave(this.#editor)
    this.#stopQuery?.()
  }

  get #draft(): Draft {
    return (this.#lastDraft = this.#draftFor(this.#editor.settings))
  }

  #draftFor(settings: DraftSettings): Draft {
    const queryHash = settings.queryOptions?.queryHash
    const shared = queryHash === undefined ? undefined : findDraft(this.#client, queryHash)
    const last = this.#lastDraft
    const isSameKey = last && last.settings.queryOptions?.queryHash === queryHash
    return shared ?? (isSameKey ? last : new Draft(this.#client, settings))
  }

  /** The draft, which from now on is saved in this observer's way. */
  #ownDraft(): Draft {
    return Object.assign(this.#draft, { settings: this.#editor.settings })
  }

  #settingsFor(options: DraftSettings): DraftSettings {
    if (
      !options?.mutationOptions ||
      (options.autoSaveOptions && !(options.autoSaveOptions.wait >= 0))
    ) {
      throw new TypeError(
        'Autosave needs mutationOptions, and a wait in autoSaveOptions. Write { mutationOptions: { mutationFn }, autoSaveOptions: { wait: 500 } }.',
      )
    }
    const { queryOptions, draftProvider } = options
    return {
      ...options,
      queryOptions: queryOptions && this.#client.defaultQueryOptions(queryOptions),
      onValue: draftProvider && ((value) => this.#provider.give(draftProvider, value)),
    }
  }

  #takeProvidedDraft(): void {
    const { draftProvider } = this.#editor.settings
    const value = draftProvider && this.#provider.takeChange(draftProvider)
    if (value !== undefined) this.#ownDraft().edit(value)
  }

  #fieldsOf(draft: Draft, queryResult?: unknown): AutoSyncResult<TData, TError, TResult> {
    return {
      draft: draft.value,
      saveStatus: draft.status,
      hasUnsavedChanges: draft.hasEdits,
      conflict: draft.conflict,
      error: draft.error,
      mutationResult: draft.saves.getCurrentResult(),
      setDraft: this.setDraft,
      save: this.save,
      discard: this.discard,
      ...(queryResult ? { queryResult } : {}),
    } as AutoSyncResult<TData, TError, TResult>
  }

  #resultOf(draft: Draft, queryResult: unknown): AutoSyncResult<TData, TError, TResult> {
    const result = this.#fieldsOf(draft, queryResult)
    if (!this.#result || !hasSameFields(result, this.#result)) this.#result = result
    return this.#result
  }

  #emitIfChanged(): void {
    const result = this.getCurrentResult()
    if (result === this.#emitted) return
    this.#emitted = result
    this.emitResult()
  }
}
