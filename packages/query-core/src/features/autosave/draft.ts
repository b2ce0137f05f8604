import type { QueryClient } from '../../client/queryClient'
import type { MutationOptions } from '../../mutation/options'
import { MutationObserver } from '../../observers/mutationObserver'
import type { AnyQuery } from '../../query/query'
import { report } from '../../runtime/callbacks'
import { deadlinesOf } from '../../runtime/deadlines'
import { Deferred } from '../../runtime/deferred'
import { notifyManager } from '../../runtime/notifyManager'
import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import type { SaveStatus } from './autoSyncTypes'
import { DraftAnnouncer } from './draftAnnouncer'
import { draftKeepers, draftsOf, unsavedDraftsOf } from './draftRegistry'
import type { DraftSettings, Editor } from './draftSettings'
import { watchDraft } from './draftWatch'
import { Edits } from './edits'
import { mergeThreeWay } from './mergeThreeWay'
import { Save } from './save'
import { SaveTimer } from './saveTimer'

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
  readonly #announcer: DraftAnnouncer
  #edits: Edits | undefined
  #savedWithoutQuery: unknown
  /** A save is due, but something holds it back. It settles to whether that save worked. */
  #nextSave: Deferred<boolean> | undefined
  #save: Save | undefined
  #isNextSaveByHand = false
  /** No editor can come back to it, and nothing would save it. */
  #isOutOfReach = false
  #stopWatching: (() => void) | undefined

  constructor(client: QueryClient, settings: DraftSettings) {
    this.#client = client
    this.settings = settings
    this.#timer = new SaveTimer(deadlinesOf(client), () => this.autoSave())
    this.#announcer = new DraftAnnouncer(client)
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
      if (this.#edits && this.#isLoading) void this.query!.fetch(undefined, { awaited: true })
      this.autoSave()
    }
    this.changed()
  }

  edit(value: unknown): void {
    if (value === undefined) return
    this.#edits ??= new Edits(value, this.#remote)
    this.#edits.value = value
    this.#saveLater()
    this.changed(true)
  }

  discard(): void {
    this.#edits = undefined
    const course = this.#save?.course
    if (course && !course.isSent) void course.cancel()
    this.changed(true)
  }

  /** Its user has gone: drops the edits, and stops the save without its callbacks. */
  abandon(): void {
    this.#save?.course?.abandon()
    this.discard()
    this.saves.reset()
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
    this.changed()
  }

  /** Tells the editors, and whoever else follows the draft. */
  changed(isTyping = false): void {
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

  allSettings(): DraftSettings[] {
    return [...new Set([this.settings, ...[...this.#editors].map(({ settings }) => settings)])]
  }

  get query(): AnyQuery | undefined {
    const queryHash = this.settings.queryOptions?.queryHash
    return queryHash === undefined ? undefined : this.#client.getQueryCache().get(queryHash)
  }

  get #remote(): unknown {
    const { queryOptions, initialDraft } = this.settings
    const { query } = this
    if (queryOptions) return query && this.#save ? this.#save.dataBeside(query) : query?.state.data
    return this.#savedWithoutQuery === undefined ? initialDraft : this.#savedWithoutQuery
  }

  get #isLoading(): boolean {
    return this.#remote === undefined && !!this.query && this.query.state.fetchStatus !== 'idle'
  }

  get #isHeldBack(): boolean {
    if (this.#save || this.#isLoading || this.settings.mutateEnabled === false) return true
    const wouldOverwriteUnseen = this.#remote === undefined && this.query?.state.status === 'error'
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
    const { mutationOptions, queryOptions, toVariables } = this.settings
    const queryKey = this.query?.queryKey ?? queryOptions?.queryKey
    const outcome = this.#nextSave!
    this.#nextSave = undefined
    this.#timer.stop()
    this.error = null
    const save = (this.#save = new Save(sent, outcome.promise, {
      onRevise: (revision) => this.#edits?.revise(revision),
      onPossiblySaved: (value) => this.#edits?.possiblySaved.push(value),
      onSaved: (value, saved) => {
        this.#edits?.confirm(value, saved)
        if (!queryKey) this.#savedWithoutQuery = saved
        else if (this.#remote === undefined) this.#client.setQueryData(queryKey, saved)
      },
    }))

    const end = (hasWorked: boolean): void => {
      this.#save = undefined
      this.resume()
      outcome.resolve(hasWorked)
    }
    const options = this.#client.defaultMutationOptions(
      mutationOptions as MutationOptions<any, any, any>,
    )
    this.saves.setOptions(save.optionsFrom(options, queryKey))
    this.saves.mutate(toVariables ? toVariables(sent, [base, ...possiblySaved]) : sent).then(
      () => end(true),
      (error) => {
        if (!save.course?.cancellation) this.error = error
        end(false)
      },
    )
  }

  #announceValue(): void {
    this.#announcer.announce(this.#edits?.toKeep(this.#save), this.allSettings())
  }

  #watchWhileBusy(): void {
    if (this.#save || (this.#edits && !this.#isOutOfReach)) {
      this.#stopWatching ??= watchDraft(this.#client, this)
    } else {
      this.#stopWatching?.()
      this.#stopWatching = undefined
    }
  }
}
