import type { QueryClient } from '../../client/queryClient'
import type { QueryKey } from '../../keys/key'
import { mutationOf } from '../../mutation/context'
import type { AnyMutation } from '../../mutation/mutation'
import type { MutationOptions } from '../../mutation/options'
import { MutationObserver } from '../../observers/mutationObserver'
import type { AnyObserverOptions } from '../../observers/observerOptions'
import type { AnyQuery } from '../../query/query'
import { callGuarded, report } from '../../runtime/callbacks'
import { deadlinesOf } from '../../runtime/deadlines'
import { Deferred } from '../../runtime/deferred'
import { notifyManager } from '../../runtime/notifyManager'
import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import { hasSameItems } from '../../sharing/shallowEqual'
import type { SaveOptions, SaveStatus } from './autoSyncTypes'
import { draftKeepers, draftsOf, unsavedDraftsOf, type KeptDraft } from './draftRegistry'
import { Edits } from './edits'
import { mergeThreeWay } from './mergeThreeWay'
import { guardUnsavedEdits } from './pageGuards'
import { savedValue } from './savedValue'
import { SaveTimer } from './saveTimer'

/** An observer's options, as its draft needs them. */
export interface DraftSettings extends SaveOptions<any, any, any> {
  /** With the client's defaults. A draft with no query keeps the saved value itself. */
  queryOptions?: AnyObserverOptions
  initialDraft?: unknown
  /** What to send for `value`, given every value that the server may hold. The default is `value`. */
  toVariables?: (value: any, stored: any[]) => unknown
  /** Hears of each new unsaved value, and of `undefined` when there is none any more. */
  onValue?: (value: unknown) => void
}

export interface Editor {
  readonly settings: DraftSettings
  onDraftChange(): void
}

/** The unsaved edits of one query, shared by all its editors, and their saving. It outlives them. */
export class Draft {
  /** Those of whoever edited or saved last. */
  settings: DraftSettings
  error: unknown = null
  /** True while editors are being told of the user's own change, which must show at once. */
  isTyping = false
  readonly saves: MutationObserver<any, any, any>

  readonly #client: QueryClient
  readonly #editors = new Set<Editor>()
  readonly #timer: SaveTimer
  #edits: Edits | undefined
  #savedWithoutQuery: unknown
  #announced: KeptDraft = { value: undefined, base: undefined, possiblySaved: [] }
  /** A save is due, but something holds it back. It settles to whether that save worked. */
  #nextSave: Deferred<boolean> | undefined
  #save: { sent: unknown; done: Promise<boolean>; mutation?: AnyMutation } | undefined
  #isNextSaveByHand = false
  /** No editor can come back to it, and nothing would save it. */
  #isOutOfReach = false
  #stopWatching: (() => void) | undefined

  constructor(client: QueryClient, settings: DraftSettings) {
    this.#client = client
    this.settings = settings
    this.#timer = new SaveTimer(deadlinesOf(client), () => this.autoSave())
    this.saves = new MutationObserver(client, settings.mutationOptions as MutationOptions)
  }

  get value(): unknown {
    return this.#edits ? this.#edits.value : this.#remote
  }

  /** The server's value that the edits started from. */
  get base(): unknown {
    return this.#edits ? this.#edits.base : this.#remote
  }

  get hasEdits(): boolean {
    return !!this.#edits
  }

  get status(): SaveStatus {
    if (this.#save) return this.saves.getCurrentResult().isPaused ? 'paused' : 'saving'
    if (!this.#edits) return 'saved'
    return this.error === null ? 'unsaved' : 'error'
  }

  join(editor: Editor): void {
    this.#isOutOfReach = false
    if (this.#editors.add(editor).size === 1) {
      this.settings = editor.settings
      // Edits that a failed save left behind get another chance.
      if (this.#edits) this.#saveLater()
    }
    this.recover()
  }

  /** Takes up the edits that were unsaved when the page was last closed. */
  recover(): void {
    const queryHash = this.settings.queryOptions?.queryHash
    const kept =
      queryHash === undefined ? [] : (draftKeepers.get(this.#client)?.take(queryHash) ?? [])
    for (const { value, base, possiblySaved } of kept.reverse()) {
      if (this.#edits) this.#edits.value = mergeThreeWay(value, this.#edits.value, base)
      else this.#edits = new Edits(value, base)
      this.#edits.possiblySaved.push(...possiblySaved)
      this.#saveLater()
    }
    // Even if they turn out to be saved, their keeper has to hear of it.
    if (kept.length) this.#announceValue()
    this.resume()
  }

  leave(editor: Editor): void {
    this.#editors.delete(editor)
    if (!this.#editors.size) {
      this.#isOutOfReach = !this.settings.queryOptions && !this.settings.autoSaveOptions
      // The edits are waiting for this load, which would otherwise be cancelled.
      if (this.#edits && this.#isLoading) void this.#query!.fetch(undefined, { awaited: true })
      this.autoSave()
    }
    this.#changed()
  }

  edit(value: unknown): void {
    if (value === undefined) return
    this.#edits ??= new Edits(value, this.#remote)
    this.#edits.value = value
    this.#saveLater()
    this.#changed(true)
  }

  discard(): void {
    this.#edits = undefined
    const mutation = this.#save?.mutation
    if (mutation?.write?.phase === 'unsent') void mutation.cancel()
    this.#changed(true)
  }

  save(isByHand = true): Promise<boolean> {
    if (!this.#edits) return Promise.resolve(true)
    if (this.#save && !this.#nextSave && isDeepEqual(this.#save.sent, this.#edits.value))
      return this.#save.done
    this.#isNextSaveByHand = isByHand || (!!this.#nextSave && this.#isNextSaveByHand)
    const { promise } = (this.#nextSave ??= new Deferred())
    this.resume()
    return this.settings.mutateEnabled === false ? Promise.resolve(false) : promise
  }

  autoSave(): void {
    if (this.settings.autoSaveOptions) void this.save(false)
  }

  /** Takes in the query's data, and starts the save that is due if nothing holds it back any more. */
  resume(): void {
    this.#takeRemote()
    this.#dropIfSaved()
    if (this.#nextSave && !this.#isHeldBack) this.#send()
    this.#changed()
  }

  get #query(): AnyQuery | undefined {
    const queryHash = this.settings.queryOptions?.queryHash
    return queryHash === undefined ? undefined : this.#client.getQueryCache().get(queryHash)
  }

  get #remote(): unknown {
    const { queryOptions, initialDraft } = this.settings
    if (queryOptions) return this.#query?.state.data
    return this.#savedWithoutQuery === undefined ? initialDraft : this.#savedWithoutQuery
  }

  get #isLoading(): boolean {
    return this.#remote === undefined && !!this.#query && this.#query.state.fetchStatus !== 'idle'
  }

  get #isHeldBack(): boolean {
    if (this.#save || this.#isLoading || this.settings.mutateEnabled === false) return true
    const wouldOverwriteUnseen = this.#remote === undefined && this.#query?.state.status === 'error'
    return wouldOverwriteUnseen && !this.#isNextSaveByHand
  }

  #saveLater(): void {
    if (this.settings.autoSaveOptions) this.#timer.restart(this.settings.autoSaveOptions)
  }

  #takeRemote(): void {
    try {
      const isNews = this.#edits?.rebase(this.#remote, this.settings.merge)
      // A save that the server refused as outdated may pass now.
      if (isNews && this.error !== null && this.#timer.heapIndex < 0) this.#saveLater()
    } catch (error) {
      report((this.error = error))
    }
  }

  #dropIfSaved(): void {
    if (!this.#save && this.#edits?.areSaved) this.#edits = undefined
    if (this.#edits) return
    this.error = null
    this.#timer.stop()
    this.#nextSave?.resolve(true)
    this.#nextSave = undefined
  }

  #send(): void {
    const { value: sent, base, possiblySaved } = this.#edits!
    const { mutationOptions, toVariables } = this.settings
    const outcome = this.#nextSave!
    this.#nextSave = undefined
    this.#timer.stop()
    this.error = null
    this.#save = { sent, done: outcome.promise }

    const end = (hasWorked: boolean): void => {
      this.#save = undefined
      this.resume()
      outcome.resolve(hasWorked)
    }
    const options = this.#client.defaultMutationOptions(
      mutationOptions as MutationOptions<any, any, any>,
    )
    const queryKey = this.#query?.queryKey ?? this.settings.queryOptions?.queryKey
    const { mutationFn } = options
    this.saves.setOptions({
      ...options,
      optimistic: this.#layerFor(queryKey, sent, options),
      mutationFn:
        mutationFn &&
        ((variables, context) =>
          mutationFn(variables, Object.defineProperty(context, 'queryKey', { value: queryKey }))),
    })
    this.saves.mutate(toVariables ? toVariables(sent, [base, ...possiblySaved]) : sent).then(
      () => end(true),
      (error) => {
        if (!this.#save?.mutation?.cancellation) this.error = error
        end(false)
      },
    )
  }

  /** The layer changes nothing until the save succeeds, but keeps polls that overlap it from showing. */
  #layerFor(
    queryKey: QueryKey | undefined,
    sent: unknown,
    { optimistic }: MutationOptions<any, any, any>,
  ): MutationOptions['optimistic'] {
    return (variables, patch, context) => {
      const mutation = (this.#save!.mutation = mutationOf(context))
      const write = mutation.write!
      if (queryKey) {
        patch(queryKey, (data, answer) =>
          write.phase === 'succeeded' ? savedValue(sent, answer) : data,
        )
      }
      write.onEnd = (outcome) => {
        if ('error' in outcome) {
          if (write.phase === 'sending') this.#edits?.possiblySaved.push(sent)
        } else if (mutation.isCached) {
          const saved = savedValue(sent, outcome.result)
          this.#edits?.confirm(sent, saved)
          if (!queryKey) this.#savedWithoutQuery = saved
          else if (this.#remote === undefined) this.#client.setQueryData(queryKey, saved)
        }
      }
      optimistic?.(variables, patch, context)
    }
  }

  #changed(isTyping = false): void {
    this.#dropIfSaved()
    this.#watchWhileBusy()
    unsavedDraftsOf(this.#client).update(this, !!this.#stopWatching)
    const queryHash = this.settings.queryOptions?.queryHash
    if (queryHash !== undefined) {
      const drafts = draftsOf(this.#client)
      if (this.#editors.size || this.#stopWatching) drafts.set(queryHash, this)
      else if (drafts.get(queryHash) === this) drafts.delete(queryHash)
    }

    const wasTyping = this.isTyping
    this.isTyping ||= isTyping
    notifyManager.batch(() => {
      this.#announceValue()
      for (const editor of this.#editors) editor.onDraftChange()
    })
    this.isTyping = wasTyping
  }

  #announceValue(): void {
    const { value, base, possiblySaved: failed = [] } = this.#edits ?? {}
    // After a reload, the fate of a save that was under way is unknown too.
    const possiblySaved = this.#edits && this.#save ? [...failed, this.#save.sent] : [...failed]
    const last = this.#announced
    if (
      hasSameItems([value, base, ...possiblySaved], [last.value, last.base, ...last.possiblySaved])
    )
      return
    this.#announced = { value, base, possiblySaved }
    const { queryHash, cacheMode } = this.settings.queryOptions ?? {}
    if (queryHash !== undefined) {
      draftKeepers.get(this.#client)?.keep(queryHash, this.#edits && this.#announced, cacheMode)
    }
    if (Object.is(value, last.value)) return
    for (const { onValue } of this.#allSettings()) if (onValue) callGuarded(onValue, value)
  }

  #allSettings(): DraftSettings[] {
    return [...new Set([this.settings, ...[...this.#editors].map(({ settings }) => settings)])]
  }

  #watchWhileBusy(): void {
    if (!this.#save && (!this.#edits || this.#isOutOfReach)) {
      this.#stopWatching?.()
      this.#stopWatching = undefined
    } else if (!this.#stopWatching) {
      const client = this.#client
      const discard = (): void => {
        this.#save?.mutation?.abandon()
        this.discard()
        this.saves.reset()
      }
      const shouldAsk = (): boolean =>
        this.#allSettings().some((each) => each.alertIfUnsavedChanges)
      const stops = [
        guardUnsavedEdits(() => this.autoSave(), shouldAsk),
        this.saves.subscribe(() => this.#changed()),
        client
          .getQueryCache()
          .subscribe(
            ({ type, query }) => type === 'updated' && query === this.#query && this.resume(),
          ),
        () => client.onClear.delete(discard),
      ]
      client.onClear.add(discard)
      this.#stopWatching = () => stops.forEach((stop) => stop())
    }
  }
}
