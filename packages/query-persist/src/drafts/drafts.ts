import { focusManager, type CacheMode } from '@freshet/query-core'
import type { KeptDraft, PersistencePort } from '@freshet/query-core/internal'
import type { Report } from '../problems'
import type { Records } from '../storage/records'
import { Channel } from '../tabs/channel'
import type { Locks } from '../tabs/locks'
import { recordOf, versionOf } from './draftRecord'
import { Orphans } from './orphans'
import { Presence, type PresenceMessage } from './presence'
import { StoredDrafts, type StoredDraft } from './storedDrafts'

type StoredMode = Exclude<CacheMode, 'volatile'>

type Message = PresenceMessage | { taken: string }

export interface DraftsParts {
  port: PersistencePort
  records: Record<StoredMode, Records>
  namespace: string
  locks: Locks
  report: Report
  /** Resolves once stored queries and writes are in the client too. */
  restored: Promise<void>
}

/**
 * Connects a client's drafts to storage, from now until `stop`. A tab only takes over those of tabs that
 * have gone: saving an open tab's draft from another would write old text over what is being typed there.
 */
export class Drafts {
  readonly #parts: DraftsParts
  readonly #byMode: Record<StoredMode, StoredDrafts>
  readonly #stores: StoredDrafts[]
  readonly #channel: Channel<Message>
  readonly #presence = new Presence(
    (message) => this.#channel.post(message),
    () => this.#lookAgain(),
  )
  readonly #orphans = new Orphans((taken) => this.#channel.post({ taken }))
  readonly #stops: Array<() => void>
  #lastLook: Promise<void>
  #isLookDue = false
  /** Goes up when what is being read from storage must no longer be used. */
  #epoch = 0

  constructor(parts: DraftsParts) {
    const { port, records, namespace, report, restored } = (this.#parts = parts)
    const storeIn = (each: Records): StoredDrafts =>
      new StoredDrafts(each, report, () => this.#leaveIfDone())
    this.#byMode = { permanent: storeIn(records.permanent), session: storeIn(records.session) }
    this.#stores = Object.values(this.#byMode)
    this.#channel = new Channel(`${namespace}drafts`, (each) => this.#onMessage(each), report)
    this.#lastLook = restored.then(() => this.#offerOrphans())
    port.setDraftKeeper({
      waiting: (queryHash) =>
        this.#orphans.of((hash) => port.currentHashOf(hash) === port.currentHashOf(queryHash)),
      replace: (waiting, next) => this.#orphans.replace(waiting, next),
      keep: (queryHash, draft, mode) => this.#keep(queryHash, draft, mode),
    })
    this.#stops = [
      () => port.setDraftKeeper(undefined),
      port.extend({
        onWrite: (course) => {
          if (course.isRestored && course.mutation.options.durable)
            course.join({ tell: () => this.#offerOrphans() })
        },
      }),
      port.onPageHidden(() => this.#onHidden()),
      focusManager.subscribe((isFocused) => isFocused && this.#lookAgain()),
      ...Object.values(records).map((each) =>
        each.onRecovered(() => {
          this.#leaveIfDone()
          this.#lookAgain()
        }),
      ),
    ]
  }

  load(): Promise<void> {
    return this.#lookForOrphans(true)
  }

  async flush(): Promise<void> {
    await Promise.all(this.#stores.map((each) => each.flush()))
  }

  forgetAll(): void {
    this.#epoch++
    this.#orphans.set([])
    for (const each of this.#stores) each.forgetAll()
    this.#presence.leave()
  }

  /** Leaves the drafts to the next tab, once they are written. */
  stop(): void {
    this.#epoch++
    for (const each of this.#stops.splice(0)) each()
    this.#onHidden()
    this.#channel.close()
    void this.flush().then(() => this.#presence.leave())
  }

  get #isStopped(): boolean {
    return !this.#stops.length
  }

  /** Not by `defaultCacheMode`: an app that stores no queries still wants its users' text kept. */
  #keep(queryHash: string, draft: KeptDraft | undefined, mode: CacheMode = 'permanent'): void {
    if (mode === 'volatile') return
    const { tabId } = this.#presence
    if (draft) this.#presence.enter()
    const record = draft && recordOf(draft, { queryHash, tabId, editedAt: Date.now() })
    this.#byMode[mode].writeOwn(`${tabId}:${queryHash}`, record)
  }

  #leaveIfDone(): void {
    if (!this.#stores.some((each) => each.hasOwn)) this.#presence.leave()
  }

  #onHidden(): void {
    this.#presence.stopWatching()
    for (const each of this.#stores) void each.writeNow()
  }

  #onMessage(message: Message): void {
    if (typeof message === 'object' && 'taken' in message)
      return this.#orphans.forget(message.taken)
    this.#presence.onMessage(message)
    if (typeof message === 'object') this.#watch(message.hasDrafts)
  }

  /** A hidden tab does not, or it would take the draft of a tab that is only being reloaded. */
  #watch(tabId: string): void {
    if (focusManager.isFocused()) this.#presence.watch(tabId)
  }

  #lookAgain(): void {
    if (this.#isLookDue) return
    this.#isLookDue = true
    this.#lastLook = this.#lastLook
      .then(() => {
        this.#isLookDue = false
        return this.#isStopped ? undefined : this.#lookForOrphans(false)
      })
      .catch((error) => this.#parts.report('unreadable', 'The restore stopped short', error))
  }

  async #lookForOrphans(isStart: boolean): Promise<void> {
    const epoch = this.#epoch
    const before = await this.#loadOthers()
    if (!before.length) return this.#orphans.set([])
    const openTabs = await this.#presence.openTabs(!isStart)
    if (epoch !== this.#epoch) return
    const isOrphan = ({ record }: StoredDraft): boolean => !openTabs.has(record.tabId)
    for (const each of before) if (!isOrphan(each)) this.#watch(each.record.tabId)
    if (!before.some(isOrphan)) return this.#orphans.set([])

    // Of the tabs that have a draft's editor open, one takes it.
    const release = await this.#parts.locks.acquire('drafts')
    try {
      const found = (await this.#loadOthers()).filter(isOrphan)
      if (!release || epoch !== this.#epoch) return
      // Only a draft that was there both before and after its tab was missed is known to be left behind.
      const versions = new Set(before.map(({ record }) => versionOf(record)))
      const orphans = found.filter(({ record }) => versions.has(versionOf(record)))
      if (orphans.length < found.length) this.#lookAgain()
      this.#orphans.set(orphans)
      this.#offerOrphans()
      await Promise.all(this.#stores.map((each) => each.settled()))
    } finally {
      release?.()
    }
  }

  async #loadOthers(): Promise<StoredDraft[]> {
    const loaded = await Promise.all(this.#stores.map((each) => each.load()))
    return loaded.flat().filter(({ record }) => record.tabId !== this.#presence.tabId)
  }

  #offerOrphans(): void {
    const { port } = this.#parts
    if (this.#isStopped) return
    this.#orphans.replaceEach((queryHash, draft) => port.afterDurableSave(queryHash, draft))
    port.recoverDrafts()
  }
}
