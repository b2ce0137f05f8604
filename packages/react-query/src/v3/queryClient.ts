import {
  QueryCache as CurrentQueryCache,
  QueryClient as CurrentClient,
  type MutationCache,
  type QueryCacheConfig,
} from '@freshet/query-core'
import type { QueryCacheMethods, QueryClientMethods } from './clientTypes'
import { logFailures } from './logger'
import type { DefaultOptions } from './options'
import {
  readFilters,
  readMutationFilters,
  readOptions,
  toDefaultOptions,
  toKey,
  toOptions,
  withNetworkMode,
  withPageParams,
} from './translateArguments'
import { toQueryState } from './translateResults'

type Method = (this: any, ...args: any[]) => unknown

const current = CurrentClient.prototype as unknown as Record<string, Method>

/** The named methods of the main entry's client, each behind a translation of its arguments. */
function translating(
  names: string[],
  translate: (args: any[], client: CurrentClient) => unknown[],
): Record<string, Method> {
  const methodFor = (name: string): Method =>
    function (...args) {
      return current[name]!.apply(this, translate(args, this))
    }
  return Object.fromEntries(names.map((name) => [name, methodFor(name)]))
}

function toFetchOptions(args: unknown[], client: CurrentClient): any {
  const options = readOptions('query', args)
  return options._defaulted ? options : withNetworkMode(client.defaultQueryOptions(options))
}

const find = (client: CurrentClient, args: unknown[]) =>
  client.getQueryCache().find(readFilters(args)[0])

/** They keep no state, so they can also run on a client of the main entry. */
const METHODS: Record<string, Method> = {
  ...translating(['fetchQuery', 'prefetchQuery'], (args, client) => [toFetchOptions(args, client)]),
  ...translating(['fetchInfiniteQuery', 'prefetchInfiniteQuery'], (args, client) => [
    withPageParams(toFetchOptions(args, client)),
  ]),
  ...translating(['cancelQueries', 'removeQueries', 'getQueriesData'], readFilters),
  ...translating(['invalidateQueries', 'refetchQueries', 'resetQueries'], (args) => {
    const [filters, options] = readFilters(args)
    return [filters, { cancelRefetch: false, ...options }]
  }),
  ...translating(['isFetching'], (args) => (args[0] ? readFilters(args) : [])),
  ...translating(['isMutating'], (args) => (args[0] ? [readMutationFilters(args)] : [])),
  ...translating(['setQueriesData'], ([target, ...rest]) => [readFilters([target])[0], ...rest]),
  ...translating(['setQueryData', 'getQueryDefaults', 'getMutationDefaults'], ([key, ...rest]) => [
    toKey(key),
    ...rest,
  ]),
  ...translating(['setQueryDefaults', 'setMutationDefaults'], ([key, options]) => [
    toKey(key),
    toOptions(options),
  ]),
  ...translating(['setDefaultOptions'], ([defaults]) => [toDefaultOptions(defaults)]),
  getQueryData(key, filters) {
    return filters
      ? find(this, [key, filters])?.state.data
      : current.getQueryData!.call(this, toKey(key))
  },
  getQueryState(...args) {
    const query = find(this, args)
    return query && toQueryState(query.state)
  },
  executeMutation(options) {
    return this.getMutationCache().build(this, toOptions(options)).execute(options.variables)
  },
}

class TranslatingCache extends CurrentQueryCache {
  override find(...args: unknown[]): any {
    return super.find(readFilters(args)[0])
  }

  override findAll(...args: unknown[]): any {
    return super.findAll(readFilters(args)[0])
  }
}

export type QueryCache = QueryCacheMethods & CurrentQueryCache

/** The main entry's cache, whose `find` and `findAll` also take version 3's arguments. */
export const QueryCache: new (config?: QueryCacheConfig) => QueryCache = TranslatingCache

/** What `new QueryClient` takes. */
export interface QueryClientConfig {
  queryCache?: CurrentQueryCache
  mutationCache?: MutationCache
  defaultOptions?: DefaultOptions
}

class TranslatingClient extends CurrentClient {
  constructor({
    queryCache = new QueryCache(),
    mutationCache,
    defaultOptions,
  }: QueryClientConfig = {}) {
    super({ queryCache, mutationCache, defaultOptions: toDefaultOptions(defaultOptions) })
    logFailures(this)
  }
}
Object.assign(TranslatingClient.prototype, METHODS)

export type QueryClient = QueryClientMethods & { getQueryCache(): QueryCache } & CurrentClient

/** The main entry's client, whose methods also take version 3's arguments. Both entries can use it. */
export const QueryClient = TranslatingClient as unknown as new (
  config?: QueryClientConfig,
) => QueryClient

const fronts = new WeakMap<object, any>()

/** The same object for each `target`, with `methods` in front of its own. */
function frontOf(target: any, methods: Record<string, Method>): any {
  const get = (_: object, name: string): unknown => {
    const member = methods[name] ?? target[name]
    return typeof member === 'function' && name !== 'constructor' ? member.bind(target) : member
  }
  if (!fronts.has(target)) fronts.set(target, new Proxy(target, { get }))
  return fronts.get(target)
}

/** Lets version 3 code go on working once the app has moved to the main entry's client. */
export function asVersion3(client: CurrentClient): QueryClient {
  if (client instanceof TranslatingClient) return client as QueryClient
  const { find, findAll } = TranslatingCache.prototype
  return frontOf(client, {
    ...METHODS,
    getQueryCache: () => frontOf(client.getQueryCache(), { find, findAll }),
  })
}
