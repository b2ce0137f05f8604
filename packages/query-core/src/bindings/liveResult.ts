import { targetOf, type HookInputs } from './hookInputs'
import { noteOwner } from './laggingHooks'
import { noteQueries } from './leftQueries'
import type { ServerRendering } from './serverRendering'
import type { Source, SourceFactory, SourceMode } from './source'

export interface LiveResultConfig<TOptions> {
  /** Gives the same object for as long as the inputs are unchanged, if the framework can tell. */
  getInputs(): HookInputs<TOptions>
  /** The inputs to start with, if they have been read already. */
  firstInputs?: HookInputs<TOptions>
  /** Whether `connect` is about to be called, so that the first result can show its fetch. */
  willConnect: boolean
  /** Given on a server, and while the server's markup is being hydrated. */
  serverRendered?: ServerRendering
  /** Runs `change` outside any tracking, as one update of the page. */
  apply(change: () => void): void
  /** Runs `read` outside any tracking, if `apply` does not. */
  untrack?(read: () => void): void
  /** Hears of each new result. */
  onResult(previous: unknown): void
  /** Hears that one of the result's functions has been called, with the inputs of that moment. */
  afterAction?(): void
}

/** For bindings to frameworks with signals: keeps a source in step with a hook's inputs. */
export class LiveResult<TOptions, TResult> {
  result!: TResult
  inputs!: HookInputs<TOptions>
  source!: Source<TOptions, TResult>
  /** While this is set, the result is the server's. */
  serverRendered: ServerRendering | undefined

  readonly #createSource: SourceFactory<TOptions, TResult>
  readonly #config: LiveResultConfig<TOptions>
  readonly #actions: Record<string, unknown> = {}
  #sourceResult: unknown
  #connections = 0
  #unsubscribe: (() => void) | undefined

  constructor(createSource: SourceFactory<TOptions, TResult>, config: LiveResultConfig<TOptions>) {
    this.#createSource = createSource
    this.#config = config
    this.serverRendered = config.serverRendered && { ...config.serverRendered, hidesRefetch: true }
    config.apply(() => this.#adopt(config.firstInputs ?? config.getInputs()))
    for (const name of this.source.actions ?? []) {
      this.#actions[name] = (...args: unknown[]) => {
        // Whoever acts must see what comes of it, even if the rest of the page is still hydrating.
        if (!this.serverRendered?.isServer) this.serverRendered = undefined
        this.sync()
        try {
          return (this.#sourceResult as any)[name](...args)
        } finally {
          config.afterAction?.()
        }
      }
    }
    config.apply(() => this.#takeResult())
  }

  get isConnected(): boolean {
    return this.#connections > 0
  }

  get target(): string | undefined {
    return this.inputs.target
  }

  /** Whether the inputs have another target by now than the one that was applied. */
  lags(): boolean {
    if (!this.isConnected) return false
    const { getInputs, apply, untrack = apply } = this.#config
    let lags = true
    untrack(() => {
      try {
        const inputs = getInputs()
        lags = inputs.client !== this.inputs.client || targetOf(inputs) !== this.target
      } catch {
        // The component is about to go, with the state that its options read.
      }
    })
    return lags
  }

  /** Applies the inputs, if they are new, and brings the result up to date. */
  sync(given?: HookInputs<TOptions>): void {
    this.#config.apply(() => {
      const inputs = given ?? this.#config.getInputs()
      if (inputs !== this.inputs) this.#adopt(inputs)
      this.#follow()
      this.#publish()
    })
  }

  /** Follows the source, which may fetch, until every connection has been ended. */
  connect(inputs?: HookInputs<TOptions>): () => void {
    this.#connections++
    this.sync(inputs)
    return () => {
      const afterLeaving = noteQueries(this.source.getObservers?.() ?? [])
      this.#connections--
      this.#follow()
      afterLeaving(false)
    }
  }

  /** The markup has been hydrated: from now on the result follows the cache. */
  endHydration(): void {
    this.serverRendered = undefined
    this.sync()
  }

  #adopt(inputs: HookInputs<TOptions>): void {
    const { client, options, isRestoring } = inputs
    const mode: SourceMode = isRestoring
      ? 'isRestoring'
      : this.#config.willConnect
        ? 'optimistic'
        : undefined
    const isSameClient = client === this.inputs?.client
    const hasMoved = targetOf(inputs) !== this.inputs?.target
    const afterLeaving = this.#unsubscribe && noteQueries(this.source.getObservers?.() ?? [])
    this.inputs = inputs
    if (!isSameClient || isRestoring) this.#stopFollowing()
    if (isSameClient) this.source.setOptions(options, mode)
    else this.source = this.#createSource(client, options, mode)
    afterLeaving?.(hasMoved)
    if (this.source.getObservers) noteOwner(client, this.source.getObservers(), this)
  }

  #follow(): void {
    if (!this.isConnected || this.inputs.isRestoring) return this.#stopFollowing()
    if (this.#unsubscribe) return
    // Subscribing may notify, and a reader may then call back in.
    this.#unsubscribe = () => {}
    this.#unsubscribe = this.source.subscribe(() => this.#config.apply(() => this.#publish()))
  }

  #stopFollowing(): void {
    this.#unsubscribe?.()
    this.#unsubscribe = undefined
  }

  #takeResult(): boolean {
    const { source, serverRendered } = this
    const next =
      serverRendered && source.getServerRenderedResult
        ? source.getServerRenderedResult(serverRendered)
        : source.getCurrentResult()
    if (next === this.#sourceResult) return false
    this.#sourceResult = next
    this.result = this.source.actions ? this.#withActions(next) : next
    return true
  }

  #withActions(result: TResult): TResult {
    const copy = { ...result }
    // Defined, not assigned, so that an action which was not enumerable stays so.
    for (const name in this.#actions) {
      Object.defineProperty(copy, name, {
        value: this.#actions[name],
        writable: true,
        configurable: true,
      })
    }
    return copy
  }

  #publish(): void {
    const previous = this.result
    if (this.#takeResult()) this.#config.onResult(previous)
  }
}
