import {
  MutationCache as CoreMutationCache,
  QueryCache as CoreQueryCache,
  QueryClient as CoreQueryClient,
} from '@freshet/query-core'
import { keyReaders, waitForHooks } from '@freshet/query-core/internal'
import { nextTick, ref, toValue, type Ref } from 'vue'
import type {
  ClientRefMethods,
  MutationCacheRefMethods,
  QueryCacheRefMethods,
  QueryClientConfig,
} from './refMethods'
import { unwrap } from './unwrap'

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

const RefAwareQueryCache = CoreQueryCache as new (
  config?: CoreQueryCache['config'],
) => CoreQueryCache & QueryCacheRefMethods

const RefAwareMutationCache = CoreMutationCache as new (
  config?: CoreMutationCache['config'],
) => CoreMutationCache & MutationCacheRefMethods

/** The core's cache, with refs allowed in the filters of `find` and `findAll`. */
export class QueryCache extends RefAwareQueryCache {
  constructor(config?: CoreQueryCache['config']) {
    super(config)
    acceptRefs(this, CoreQueryCache.prototype, /^find/)
  }
}

/** The core's cache, with refs allowed in the filters of `find` and `findAll`. */
export class MutationCache extends RefAwareMutationCache {
  constructor(config?: CoreMutationCache['config']) {
    super(config)
    acceptRefs(this, CoreMutationCache.prototype, /^find/)
  }
}

const RefAwareClient = CoreQueryClient as new (
  config?: QueryClientConfig,
) => CoreQueryClient & ClientRefMethods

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
    keyReaders.set(this, (key) => unwrap(key, true))
  }
}
