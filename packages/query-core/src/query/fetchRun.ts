import { Deferred } from '../runtime/deferred'
import { environmentManager } from '../runtime/environment'
import { RetryLoop, type RetryAction } from '../runtime/retryLoop'
import { afterTurns } from '../runtime/turns'
import type { Layer } from './layer'
import { loaderFor, type Loader } from './loaders'
import type { QueryOptions } from './options'
import type { Trigger } from './probe'
import type { AnyQuery } from './query'
import type { FetchDirection, QueryFunctionContext } from './queryFunction'
import { afterProgress, type FetchMeta, type QueryState } from './state'

export interface FetchOptions<TData = unknown> {
  /** Replace a fetch that is under way, if the query has data to show meanwhile. */
  cancelRefetch?: boolean
  meta?: FetchMeta
  /** A request made elsewhere, such as on the server, to use as the first attempt. */
  initialPromise?: PromiseLike<TData>
  /** The caller needs the result for itself, so observers leaving must not stop the fetch. */
  awaited?: boolean
  /** @internal */
  trigger?: Trigger
}

const RUN: unique symbol = /* @__PURE__ */ Symbol()

/** One getter for all contexts: one each would give every context a hidden class of its own. */
const LAZY_SIGNAL: PropertyDescriptor & ThisType<{ [RUN]: FetchRun }> = {
  enumerable: true,
  get() {
    return this[RUN].signal
  },
}

/** A refetch that is owed once a run ends. */
interface FollowUp extends Deferred<any> {
  /** Somebody other than the observers asked for it, so it happens even if they leave. */
  awaited?: boolean
}

/** One fetch of a query, from the first attempt to the last, and what has happened meanwhile. */
export class FetchRun extends RetryLoop<unknown, any> {
  readonly query: AnyQuery
  options: QueryOptions<any, any, any, any>
  readonly direction: FetchDirection | undefined
  readonly streamedIn: PromiseLike<unknown> | undefined
  /** It was asked for by hand or by an invalidation, so an earlier request will not do. */
  readonly isForced: boolean
  readonly trigger: Trigger | undefined
  readonly result = new Deferred<any>()

  awaited: boolean
  /** Part of the result was requested before an invalidation, so it cannot count as fresh. */
  outdated = false
  /** A mutation with a layer on the query was being sent meanwhile, so the result may or may not hold it. */
  overlapped = false
  /** It writes a stream's chunks, so the query's data is incomplete until it ends. */
  isStreaming?: boolean
  followUp?: FollowUp
  /** What a cancel goes back to: the state before the run, plus the writes made since. */
  revertTo: QueryState<any, any>

  /** The layers that joined the confirmed data during the run. */
  foldedLayers?: Layer[]
  /** May give the data to store in place of what was loaded. */
  declare amend: ((loaded: unknown) => unknown) | undefined

  #response?: Deferred<any>
  #loader: Loader | undefined
  #abortController?: AbortController
  #aborted?: boolean

  /** @internal */
  constructor(
    query: AnyQuery,
    { meta, initialPromise, cancelRefetch, awaited = false, trigger }: FetchOptions,
  ) {
    super(query.options, environmentManager.isServer() ? 0 : 3)
    this.query = query
    this.options = query.options
    this.direction = meta?.fetchMore?.direction
    this.streamedIn = initialPromise
    this.isForced = !!cancelRefetch
    this.trigger = trigger
    this.awaited = awaited
    this.revertTo = query.confirmedState
  }

  /** `result`, but told of a plain outcome on its arrival, a turn before it is stored. */
  get response(): Promise<any> {
    if (!this.#response) (this.#response = new Deferred()).follow(this.result.promise)
    return this.#response.promise
  }

  abort(): void {
    this.stop()
    this.#aborted = true
    this.#abortController?.abort()
  }

  noteFold(layers: Layer[], confirmed: unknown): void {
    for (const layer of layers) (this.foldedLayers ??= []).push(layer)
    this.revertTo = { ...this.revertTo, data: confirmed }
  }

  /** The signal for the query function, whose taking it means that it can really be stopped. */
  get signal(): AbortSignal {
    if (!this.stopped) this.query.fetcher.isAbortable = true
    return this.cancellation
  }

  get cancellation(): AbortSignal {
    this.#abortController ??= new AbortController()
    if (this.#aborted) this.#abortController.abort()
    return this.#abortController.signal
  }

  createContext(): QueryFunctionContext {
    const { client, queryKey, meta } = this.query
    const context = Object.defineProperty({ client, queryKey, meta }, RUN, { value: this })
    return Object.defineProperty(context, 'signal', LAZY_SIGNAL) as QueryFunctionContext
  }

  protected attempt(failureCount: number): unknown {
    const { query } = this
    query.cache.writes.cover(query)
    const isSending = !!query.layers?.isSending
    this.overlapped ||= isSending
    if (this.streamedIn && !failureCount) return this.streamedIn
    // Chosen late, as the query may have changed during a pause.
    const { load, keepsOldData } = (this.#loader ??= loaderFor(this))
    if (!keepsOldData?.()) {
      // A request that leaves now is newer than any invalidation or write that has ended.
      this.outdated = false
      this.overlapped = isSending
      if (!isSending) query.cache.writes.refetching(query)
    }
    query.fetcher.isAbortable = false
    const loadNow = (): unknown => {
      const { persister } = this.options
      const context = this.createContext()
      return persister ? persister(load, context, query) : load(context)
    }
    return query.client.extensions.reduceRight(
      (next, each) => (each.gateFetch ? () => each.gateFetch!(this, next) : next),
      loadNow,
    )()
  }

  protected onProgress(action: RetryAction<unknown>): void {
    this.query.commit(afterProgress(this.query.state, action), action)
  }

  protected onSuccess(loaded: unknown): void {
    const { query } = this
    const rebase = this.#loader?.rebase
    this.#endInNextTurn(() =>
      query.fetcher.succeed(this, this.amend?.(loaded) ?? rebase?.(loaded) ?? loaded),
    )
    const isStoredAsItIs = loaded !== undefined && !rebase && !query.layers && !this.overlapped
    if (isStoredAsItIs) this.#response?.resolve(loaded)
  }

  protected onFailure(error: unknown): void {
    this.#endInNextTurn(() => this.query.fetcher.fail(this, error))
    this.#response?.reject(error)
  }

  /** Until then, it can still be cancelled or replaced. */
  #endInNextTurn(end: () => void): void {
    afterTurns(1, () => {
      if (this.stopped) return
      this.stop()
      end()
    })
  }
}
