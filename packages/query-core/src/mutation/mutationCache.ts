import type { QueryClient } from '../client/queryClient'
import { assertFilters } from '../keys/key'
import { noop } from '../runtime/callbacks'
import { inCacheOrder } from '../runtime/collectable'
import { NotifyingCache } from '../runtime/notifyingCache'
import { notifyManager } from '../runtime/notifyManager'
import type { DefaultError } from '../runtime/register'
import { matchMutation, type MutationFilters } from './filters'
import { Mutation, type AnyMutation, type AnyMutationObserver } from './mutation'
import type { MutationFunctionContext, MutationOptions } from './options'
import { Scopes } from './scopes'
import type { MutationAction, MutationState } from './state'

/** What every callback of the cache is given after its own arguments. */
type Source = [mutation: Mutation<unknown, unknown, unknown>, context: MutationFunctionContext]
type Call = [variables: unknown, onMutateResult: unknown, ...Source]

/** Callbacks for every mutation. Each runs, and is awaited, before the mutation's own. */
export interface MutationCacheConfig {
  onMutate?: (variables: unknown, ...source: Source) => unknown
  onSuccess?: (data: unknown, ...call: Call) => unknown
  onError?: (error: DefaultError, ...call: Call) => unknown
  onSettled?: (data: unknown | undefined, error: DefaultError | null, ...call: Call) => unknown
}

/** What a listener of the mutation cache is given. */
export type MutationCacheNotifyEvent =
  | { type: 'added'; mutation: AnyMutation }
  | { type: 'removed'; mutation: AnyMutation }
  | { type: 'updated'; mutation: AnyMutation; action: MutationAction<any, any, any, any> }
  | { type: 'observerAdded'; mutation: AnyMutation; observer: AnyMutationObserver }
  | { type: 'observerRemoved'; mutation: AnyMutation; observer: AnyMutationObserver }
  | { type: 'observerOptionsUpdated'; mutation?: AnyMutation; observer: AnyMutationObserver }

/**
 * Holds a client's mutations, and tells its subscribers about every change to them.
 *
 * @example
 * new QueryClient({ mutationCache: new MutationCache({ onError: (error) => toast(error.message) }) })
 */
export class MutationCache extends NotifyingCache<MutationCacheNotifyEvent> {
  config: MutationCacheConfig

  /** @internal Goes up when a mutation comes, changes or goes, so a reader can tell that none has. */
  revision = 0

  /** @internal */
  readonly scopes = new Scopes()
  /** @internal */
  readonly pendingMutations = new Set<AnyMutation>()

  readonly #all = new Set<AnyMutation>()
  #lastId = 0

  constructor(config: MutationCacheConfig = {}) {
    super()
    this.config = config
  }

  /** Makes a mutation and adds it, without running it. */
  build<TData, TError, TVariables, TOnMutateResult>(
    client: QueryClient,
    options: MutationOptions<TData, TError, TVariables, TOnMutateResult>,
    state?: MutationState<TData, TError, TVariables, TOnMutateResult>,
  ): Mutation<TData, TError, TVariables, TOnMutateResult> {
    const mutation = new Mutation({
      options: client.defaultMutationOptions(options),
      mutationId: ++this.#lastId,
      mutationCache: this,
      state,
      client,
    })
    this.add(mutation)
    return mutation
  }

  add(mutation: AnyMutation): void {
    this.#all.add(mutation)
    mutation.cacheOrder = this.revision
    this.statusChanged(mutation)
    mutation.collectIfUnused()
    this.notify({ type: 'added', mutation })
  }

  /** Forgets a mutation. One that is running still finishes. */
  remove(mutation: AnyMutation): void {
    this.#all.delete(mutation)
    mutation.cacheOrder = -1
    this.statusChanged(mutation)
    mutation.destroy()
    this.notify({ type: 'removed', mutation })
  }

  has(mutation: AnyMutation): boolean {
    return this.#all.has(mutation)
  }

  clear(): void {
    notifyManager.batch(() => this.getAll().forEach((mutation) => this.remove(mutation)))
  }

  /** Every mutation, oldest first. */
  getAll(): Mutation[] {
    return [...this.#all]
  }

  /** The first mutation that meets the filters. Here `exact` is true unless you say otherwise. */
  find<TData = unknown, TError = DefaultError, TVariables = any, TOnMutateResult = unknown>(
    filters: MutationFilters,
  ): Mutation<TData, TError, TVariables, TOnMutateResult> | undefined {
    assertFilters(filters, 'mutationKey')
    return this.findAll({ exact: true, ...filters })[0] as AnyMutation | undefined
  }

  /** The mutations that meet the filters, oldest first. */
  findAll(filters: MutationFilters = {}): Mutation[] {
    assertFilters(filters, 'mutationKey')
    const candidates =
      filters.status === 'pending' ? inCacheOrder([...this.pendingMutations]) : this.getAll()
    return candidates.filter((mutation) => matchMutation(filters, mutation))
  }

  override notify(event: MutationCacheNotifyEvent): void {
    if (!('observer' in event)) this.revision++
    super.notify(event)
  }

  /** Whether no other mutation of its scope is ahead of this one. */
  canRun(mutation: AnyMutation): boolean {
    return (this.scopes.firstBeside(mutation) ?? mutation) === mutation
  }

  /** Passes the turn on, once `mutation` has finished. */
  runNext(mutation: AnyMutation): Promise<unknown> {
    const next = this.scopes.firstBeside(mutation)
    return next?.state.isPaused ? next.continue().catch(noop) : Promise.resolve()
  }

  /** Resumes every paused mutation that may go on, and resolves when they have all finished. */
  resumePausedMutations(): Promise<unknown> {
    const paused = this.findAll({ predicate: ({ state }) => state.isPaused })
    return notifyManager.batch(() =>
      Promise.all(paused.map((mutation) => mutation.continue().catch(noop))),
    )
  }

  /** @internal */
  statusChanged(mutation: AnyMutation): void {
    if (mutation.state.status !== 'pending' || !mutation.isCached) {
      if (this.pendingMutations.delete(mutation)) this.scopes.leave(mutation)
    } else if (!this.pendingMutations.has(mutation)) {
      this.pendingMutations.add(mutation)
      this.scopes.join(mutation)
    }
  }
}
