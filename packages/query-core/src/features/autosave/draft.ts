import type { QueryClient } from '../../client/queryClient'
import type { QueryKey } from '../../keys/key'
import { abandon } from '../../mutation/interventions'
import type { MutationObserver } from '../../observers/mutationObserver'
import type { AnyQuery } from '../../query/query'
import { report } from '../../runtime/callbacks'
import { notifyManager } from '../../runtime/notifyManager'
import { withKnownIds } from '../temporaryIds/creations'
import type { DraftConflict, SaveStatus } from './autoSyncTypes'
import { DraftAnnouncer } from './draftAnnouncer'
import { draftKeepers, register, unsavedDraftsOf } from './draftRegistry'
import type { DraftSettings, Editor } from './draftSettings'
import { watchDraft } from './draftWatch'
import { Edits } from './edits'
import { otherWritesIn, WaitForWrites, type OtherWrites } from './otherWrites'
import type { Save } from './save'
import { Saver } from './saver'
import { SaveTimer } from './saveTimer'
import { ServerCheck } from './serverCheck'
import { fitsBeside, overtakeWaiting } from './waitingDrafts'

/** The unsaved edits of one query, shared by all its editors, and when to save them. It outlives its editors. */
export class Draft {
  /** Those of whoever edited or saved last. */
  settings: DraftSettings
  error: unknown = null
  /** True while editors are being told of the user's own change, which must show at once. */
  isTyping = false
  /** Set while recovered edits have yet to be compared with the server's value. */
  check: ServerCheck | undefined
  readonly saves: MutationObserver<any, any, any>

  readonly #client: QueryClient
  readonly #editors = new Set<Editor>()
  readonly #timer: SaveTimer
  readonly #saver: Saver
  readonly #announcer: DraftAnnouncer
  readonly #wait = new WaitForWrites(() => this.resume())
  #edits: Edits | undefined
  #savedWithoutQuery: unknown
  /** No editor can come back to it, and nothing would save it. */
  #isOutOfReach = false
  /** The user has written what the open editors show, saved or not. */
  #showsOwnWriting = false
  #stopWatching: (() => void) | undefined

  constructor(client: QueryClient, settings: DraftSettings) {
    this.#client = client
    this.settings = settings
    this.#timer = new SaveTimer(() => this.autoSave())
    this.#announcer = new DraftAnnouncer(client)
    this.#saver = new Saver(client, {
      getSettings: () => this.settings,
      onRevise: (revision) => this.#edits?.revise(revision),
      onPossiblySaved: (sent) => this.#edits?.noteFailedSave(sent),
      onSaved: (sent, saved) => this.#onSaved(sent, saved),
      onEnd: (failure) => {
        if (failure) this.error = failure.error
        this.resume()
      },
    })
    this.saves = this.#saver.mutations
  }

  get value(): unknown {
    return this.#edits ? this.#edits.value : this.#remote
  }

  /** The server's value that the edits started from. */
  get base(): unknown {
    return this.#edits ? this.#edits.base : this.#remote
  }

  get conflict(): DraftConflict<unknown> | undefined {
    return this.#edits?.conflict
  }

  get hasEdits(): boolean {
    return !!this.#edits
  }

  get awaitsOtherWrites(): boolean {
    return this.#wait.isWaiting
  }

  get status(): SaveStatus {
    if (this.#save) return this.saves.getCurrentResult().isPaused ? 'paused' : 'saving'
    if (!this.#edits) return 'saved'
    if (this.awaitsOtherWrites) return 'paused'
    return this.error === null ? 'unsaved' : 'error'
  }

  join(editor: Editor): void {
    this.#isOutOfReach = false
    if (this.#editors.add(editor).size === 1) {
      this.settings = editor.settings
      // Edits that a failed save left behind get another chance.
      if (this.#edits) this.#saveLater()
    }
    this.check?.retry()
    this.resume()
  }

  leave(editor: Editor): void {
    this.#editors.delete(editor)
    if (!this.#editors.size) {
      this.#showsOwnWriting = false
      this.#isOutOfReach = !this.settings.queryOptions && !this.settings.autoSaveOptions
      // The edits are waiting for this load, which would otherwise be cancelled.
      if (this.#edits && this.#isLoading) void this.query!.fetch(undefined, { awaited: true })
      this.autoSave()
    }
    this.changed()
  }

  edit(value: unknown): void {
    if (value === undefined) return
    this.#edits ??= new Edits(value, this.#remote, !!this.#otherWrites)
    this.#edits.value = value
    this.#showsOwnWriting = true
    this.#recover()
    this.#saveLater()
    this.changed(true)
  }

  discard(): void {
    this.#dropEdits()
    this.#saver.discardFailed()
    this.#recover()
    this.changed(true)
  }

  /** Its user has gone: drops the edits, and stops the save without its callbacks. */
  abandon(): void {
    if (this.#save?.course) abandon(this.#save.course)
    this.#dropEdits()
    this.changed(true)
    this.saves.reset()
  }

  save(isByHand = true): Promise<boolean> {
    if (!this.#edits) return Promise.resolve(true)
    if (isByHand) this.#edits.overrule()
    const underWay = this.#saver.outcomeFor(this.#edits.value)
    if (underWay) return underWay
    const promise = this.#saver.request(isByHand)
    this.resume()
    return this.settings.mutateEnabled === false ? Promise.resolve(false) : promise
  }

  autoSave(): void {
    this.check?.retry()
    if (this.settings.autoSaveOptions) void this.save(false)
  }

  /** Takes in the query's data, and starts the save that is due if nothing holds it back any more. */
  resume(): void {
    this.#takeRemote()
    this.#dropIfSaved()
    this.#recover()
    if (this.conflict) this.#saver.endNext(false)
    if (this.#saver.maySend && !this.#isHeldBack) this.#sendInTurn()
    else this.#wait.end()
    this.changed()
  }

  /** Tells the editors, and whoever else follows the draft. */
  changed(isTyping = false): void {
    this.#dropIfSaved()
    this.#watchWhileBusy()
    unsavedDraftsOf(this.#client).update(this, !!this.#stopWatching)
    const isInUse = this.#editors.size || this.#stopWatching
    register(this.#client, this, isInUse ? this.settings.queryOptions?.queryHash : undefined)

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

  get #queryKey(): QueryKey | undefined {
    return this.query?.queryKey ?? this.settings.queryOptions?.queryKey
  }

  get #save(): Save | undefined {
    return this.#saver.current
  }

  get #remote(): unknown {
    const { queryOptions, initialDraft } = this.settings
    const { query } = this
    if (queryOptions) return query && this.#save ? this.#save.dataBeside(query) : query?.state.data
    return this.#savedWithoutQuery === undefined ? initialDraft : this.#savedWithoutQuery
  }

  get #otherWrites(): OtherWrites | undefined {
    return otherWritesIn(this.query, this.#remote, (course) => this.#saver.isOwn(course))
  }

  get #isLoading(): boolean {
    return this.#remote === undefined && !!this.query && this.query.state.fetchStatus !== 'idle'
  }

  get #isHeldBack(): boolean {
    if (this.#isLoading || this.settings.mutateEnabled === false) return true
    if (this.check && !this.check.isStuck) return true
    const wouldOverwriteUnseen =
      !!this.check || (this.#remote === undefined && this.query?.state.status === 'error')
    return wouldOverwriteUnseen && !this.#saver.isNextByHand
  }

  #saveLater(): void {
    if (this.settings.autoSaveOptions) this.#timer.restart(this.settings.autoSaveOptions)
  }

  /** Takes up the newest draft of a page that has gone. The others wait, in storage, for their turn. */
  #recover(): void {
    const keeper = draftKeepers.get(this.#client)
    const queryHash = this.settings.queryOptions?.queryHash
    if (!keeper || queryHash === undefined) return
    if (this.#edits || this.#showsOwnWriting) overtakeWaiting(keeper, queryHash)
    if (this.#edits || this.#save || !this.#editors.size) return
    const kept = keeper
      .waiting(queryHash)
      .find((each) => !this.#showsOwnWriting || fitsBeside(this.#remote, each, this.settings))
    if (!kept) return
    keeper.replace(kept, undefined)
    overtakeWaiting(keeper, queryHash)
    this.#edits = Edits.recover(withKnownIds(this.#client, kept))
    this.check = new ServerCheck(this.#client, this, this.#edits)
    if (this.#showsOwnWriting) this.#rebase()
    this.#saveLater()
    this.check.advance()
  }

  #takeRemote(): void {
    if (this.check?.hasPassed) this.check = undefined
    if (this.check) this.check.advance()
    else this.#rebase()
  }

  #rebase(): void {
    const hadConflict = !!this.conflict
    try {
      const isNews = this.#edits?.rebase(this.#remote, this.settings, !!this.#save)
      if (this.#edits) this.#edits.baseHasLayers = !!this.#otherWrites
      // A save that the server refused as outdated may pass now.
      const mayPassNow = (isNews && this.error !== null) || (hadConflict && !this.conflict)
      if (mayPassNow && !this.#timer.isRunning) this.#saveLater()
    } catch (error) {
      report((this.error = error))
    }
  }

  #dropEdits(): void {
    this.#edits = this.check = undefined
    this.#showsOwnWriting = false
    this.#dropIfSaved()
    const course = this.#save?.course
    if (course && !course.isSent) void course.cancel()
  }

  #dropIfSaved(): void {
    if (!this.#save && !this.check && this.#edits?.areSaved) {
      this.#edits = undefined
      this.#saver.discardFailed()
    }
    if (this.#edits) return
    this.error = null
    this.#timer.stop()
    this.#wait.end()
    this.#saver.endNext(true)
  }

  #sendInTurn(): void {
    const others = this.#otherWrites
    if (this.#wait.holds(others, this.#saver.isNextByHand)) return
    this.check = undefined
    this.#timer.stop()
    this.error = null
    this.#saver.send(this.#edits!, this.#queryKey, others?.settled)
  }

  #onSaved(sent: unknown, saved: unknown): void {
    this.#edits?.confirm(sent, saved)
    // Before the app's callbacks, which the page may not outlive.
    this.#announceValue()
    if (!this.#queryKey) this.#savedWithoutQuery = saved
    else if (this.#remote === undefined) this.#client.setQueryData(this.#queryKey, saved)
  }

  #announceValue(): void {
    const unanswered = this.#save?.course?.outcome ? undefined : this.#save
    this.#announcer.announce(this.#edits?.toKeep(unanswered), this.allSettings())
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
