import {
  MutationCache as CoreMutationCache,
  QueryCache as CoreQueryCache,
  QueryClient as CoreQueryClient,
  type InferDataFromTag,
  type QueryClientConfig,
  type QueryKey,
} from '@freshet/query-core'
import { waitForHooks } from '@freshet/query-core/internal'
import { nextTick, ref, toValue, type Ref } from 'vue'
import { unwrap, type MaybeRefDeep } from './unwrap'

/** Makes the methods of `instance` that pass `test` read the refs and getters in their arguments. */
function acceptRefs(instance: any, base: object, test: RegExp): void {
  for (const name of Object.getOwnPropertyNames(base).filter((name) => test.test(name))) {
    const takesKey = /^[gs]et(QueryData|QueryState|\w+Defaults)$/.test(name)
    const takesUpdater = /^setQuer\w+Data$/.test(name)
    const read = (argument: unknown, i: number): unknown =>
      unwrap(takesUpdater && i === 1 ? argument : toValue(argument), takesKey && i === 0)
    const prototype = Object.getPrototypeOf(instance)
    instance[name] = (...args: unknown[]) => prototype[name].apply(instance, args.map(read))
  }
}

/** The core's cache, with refs allowed in the filters of `find` and `findAll`. */
export class QueryCache extends CoreQueryCache {
  constructor(config?: CoreQueryCache['config']) {
    super(config)
    acceptRefs(this, CoreQueryCache.prototype, /^find/)
  }
}

/** The core's cache, with refs allowed in the filters of `find` and `findAll`. */
export class MutationCache extends CoreMutationCache {
  constructor(config?: CoreMutationCache['config']) {
    super(config)
    acceptRefs(this, CoreMutationCache.prototype, /^find/)
  }
}

/** Adds to a method a second signature, in which refs may stand anywhere. */
type WithRefs<TName extends keyof CoreQueryClient> = CoreQueryClient[TName] &
  (CoreQueryClient[TName] extends (...args: infer TArgs) => infer TResult
    ? (...args: { [I in keyof TArgs]: MaybeRefDeep<TArgs[I]> }) => TResult
    : never)

/** Methods whose signatures infer nothing from their arguments, so a looser one hides no mistake. */
type FilterMethod =
  | `${'invalidate' | 'refetch' | 'reset' | 'cancel' | 'remove'}Queries`
  | 'isFetching'
  | 'isMutating'
  | 'cancelMutations'

interface KeyRefMethods {
  getQueryData<TData = unknown, TKey extends QueryKey = QueryKey>(
    queryKey: Readonly<Ref<TKey>>,
  ): InferDataFromTag<TData, TKey> | undefined
  setQueryData<TData = unknown, TKey extends QueryKey = QueryKey>(
    queryKey: Readonly<Ref<TKey>>,
    ...rest: Parameters<typeof CoreQueryClient.prototype.setQueryData<TData, TKey>> extends [
      unknown,
      ...infer TRest,
    ]
      ? TRest
      : never
  ): InferDataFromTag<TData, TKey> | undefined
}

const RefAwareClient = CoreQueryClient as new (
  config?: QueryClientConfig,
) => CoreQueryClient & { [TName in FilterMethod]: WithRefs<TName> } & KeyRefMethods

/**
 * The core's client, with refs unwrapped at any depth in what its methods are given.
 *
 * @example
 * client.invalidateQueries({ queryKey: ['task', idRef] })
 */
export class QueryClient extends RefAwareClient {
  /** True while the plugin's `clientPersister` restores the cache. Queries wait until then. */
  isRestoring?: Ref<boolean> = ref(false)

  constructor(config: QueryClientConfig = {}) {
    super({
      ...config,
      queryCache: config.queryCache ?? new QueryCache(),
      mutationCache: config.mutationCache ?? new MutationCache(),
    })
    // The rest take no arguments, or are only given options that have been unwrapped.
    acceptRefs(
      this,
      CoreQueryClient.prototype,
      /^(is|set|cancel|get\w+(Data|State|Defaults)$)|(uery|Queries|QueryData)$/,
    )
    waitForHooks(this, nextTick)
  }
}
