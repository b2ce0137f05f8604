import type { QueryClient } from '@freshet/query-core'
import { sleep } from '../../support/time'
import type { Library, Timeline } from './timeline'

export interface Stage extends Pick<Timeline, 'mark' | 'follow'> {
  lib: Library
  client: QueryClient
}

/** Sets the scene, and gives the action to time. Promises settle between the two. */
export type Operation = (stage: Stage) => () => unknown

const queryKey = ['a']
const refusal = new Error('refused')

/** The ways in which a request can end. Each is given the number of the attempt. */
const ENDINGS: Record<string, (attempt: number) => unknown> = {
  returns: (attempt) => attempt,
  resolves: async (attempt) => attempt,
  'resolves later': (attempt) => sleep(7).then(() => attempt),
  throws() {
    throw refusal
  },
  rejects: () => Promise.reject(refusal),
  'rejects later': () => sleep(7).then(() => Promise.reject(refusal)),
  'rejects once': (attempt) => (attempt > 1 ? Promise.resolve(attempt) : Promise.reject(refusal)),
}

const RETRIES = {
  '': { retry: false },
  ' with retries': { retry: 2, retryDelay: 3 },
  ' with instant retries': { retry: 2, retryDelay: 0 },
}

const PAGING = {
  initialPageParam: 0,
  getNextPageParam: (_page: unknown, _all: unknown, param: number) => param + 1,
  getPreviousPageParam: (_page: unknown, _all: unknown, param: number) => param - 1,
}
const TWO_PAGES = { pages: [0, 0], pageParams: [0, 1] }

function observe({ lib, client, mark }: Stage, options: any): any {
  const Observer: any = options.getNextPageParam ? lib.InfiniteQueryObserver : lib.QueryObserver
  const observer = new Observer(client, { queryKey, ...options })
  observer.subscribe(({ status, fetchStatus }: any) => mark(`observer: ${status}, ${fetchStatus}`))
  return observer
}

function mutate({ lib, client, mark, follow }: Stage, options: any, name = 'mutate'): void {
  const observer = new lib.MutationObserver(client, options)
  observer.subscribe(({ status }) => mark(`${name}: ${status}`))
  follow(observer.mutate(undefined, { onSettled: () => mark(`${name}: own callback`) }), name)
}

function callbacks({ mark }: Stage, result: () => unknown) {
  const names = ['onMutate', 'onSuccess', 'onError', 'onSettled']
  return Object.fromEntries(names.map((name) => [name, () => (mark(name), result())]))
}

/** An operation whose request can end in any of the ways above. */
type Request = (stage: Stage, options: any) => () => unknown

const load =
  (method: string, more = {}): Request =>
  ({ client, follow }, options) =>
  () =>
    follow((client as any)[method]({ queryKey, ...options, ...more }))

/** Calls a method of an observer that has data. */
const ask =
  (method: string, more = {}, argument?: object): Request =>
  (stage, options) => {
    const observer = observe(stage, { ...options, initialData: 0, staleTime: Infinity, ...more })
    return () => stage.follow(observer[method](argument))
  }

/** Calls a method of the client, with an observed query that has data and is idle. */
const onIdle =
  (method: string, argument?: object): Request =>
  (stage, options) => {
    observe(stage, { ...options, initialData: 0, staleTime: Infinity })
    return () => stage.follow((stage.client as any)[method]({ queryKey }, argument))
  }

/** The same, while somebody awaits a refetch. */
const onFetching =
  (method: string, argument?: object): Request =>
  (stage, options) => {
    const observer = observe(stage, { ...options, initialData: 0, staleTime: Infinity })
    return () => {
      stage.follow(observer.refetch(), 'refetch')
      stage.follow(stage.client.fetchQuery({ queryKey, ...options }), 'fetchQuery')
      stage.follow((stage.client as any)[method]({ queryKey }, argument))
    }
  }

const whileLoading =
  (method: string, argument?: object): Request =>
  (stage, options) =>
  () => {
    stage.follow(stage.client.fetchQuery({ queryKey, ...options }), 'fetchQuery')
    stage.follow((stage.client as any)[method]({ queryKey }, argument))
  }

/** Starts something offline, and goes online. */
const reconnect =
  (start: (stage: Stage, options: any) => unknown, isMounted = true): Request =>
  (stage, options) => {
    if (isMounted) stage.client.mount()
    stage.lib.onlineManager.setOnline(false)
    start(stage, options)
    return () => {
      stage.lib.onlineManager.setOnline(true)
      if (!isMounted) stage.follow(stage.client.resumePausedMutations())
    }
  }

const paged = { ...PAGING, initialData: TWO_PAGES }
const inScope = (stage: Stage, options: any) =>
  ['first', 'second'].forEach((name) => mutate(stage, { ...options, scope: { id: 's' } }, name))

const REQUESTS: Record<string, Request> = {
  mounting: (stage, options) => () => observe(stage, options),
  'mounting an infinite query': (stage, options) => () => observe(stage, { ...options, ...PAGING }),
  'mounting with a persister': (stage, options) => () =>
    observe(stage, { ...options, persister: (load: any, context: any) => load(context) }),
  ...Object.fromEntries(
    ['query', 'fetchQuery', 'prefetchQuery', 'ensureQueryData'].map((name) => [name, load(name)]),
  ),
  ...Object.fromEntries(
    ['infiniteQuery', 'fetchInfiniteQuery', 'prefetchInfiniteQuery', 'ensureInfiniteQueryData'].map(
      (name) => [name, load(name, PAGING)],
    ),
  ),
  'infiniteQuery of three pages': load('infiniteQuery', { ...PAGING, pages: 3 }),
  'ensureQueryData that revalidates': load('ensureQueryData', {
    initialData: 0,
    revalidateIfStale: true,
  }),
  'fetchQuery of an observed query': (stage, options) => {
    observe(stage, { ...options, enabled: false })
    return load('fetchQuery')(stage, options)
  },
  'two calls of fetchQuery': (stage, options) => () => {
    load('fetchQuery')(stage, options)()
    load('fetchQuery')(stage, options)()
  },
  'query.fetch and query.promise':
    ({ client, follow }, options) =>
    () => {
      const query = client.getQueryCache().build(client, { queryKey, ...options })
      follow(query.fetch())
      follow(query.promise, 'promise')
    },
  fetchOptimistic: (stage, options) => {
    const observer = observe(stage, { ...options, enabled: false })
    return () => stage.follow(observer.fetchOptimistic({ queryKey, ...options }))
  },
  refetch: ask('refetch'),
  'refetch that throws': ask('refetch', {}, { throwOnError: true }),
  'refetch of two pages': ask('refetch', paged),
  fetchNextPage: ask('fetchNextPage', paged),
  fetchPreviousPage: ask('fetchPreviousPage', paged),
  ...Object.fromEntries(
    ['invalidateQueries', 'refetchQueries', 'resetQueries', 'cancelQueries'].flatMap((name) => [
      [`${name} when idle`, onIdle(name)],
      [`${name} when fetching`, onFetching(name)],
    ]),
  ),
  'invalidateQueries that throws': onIdle('invalidateQueries', { throwOnError: true }),
  'refetchQueries that joins': onFetching('refetchQueries', { cancelRefetch: false }),
  'cancelQueries in silence': onFetching('cancelQueries', { silent: true }),
  'cancelQueries of a first load': whileLoading('cancelQueries'),
  'resetQueries of a first load': whileLoading('resetQueries'),
  'removeQueries of a first load': whileLoading('removeQueries'),
  'a refetch on focus': (stage, options) => {
    stage.client.mount()
    observe(stage, { ...options, initialData: 0, refetchOnMount: false })
    return () => stage.lib.focusManager.onFocus()
  },
  'a paused query': reconnect(observe),
  'a retry that pauses': (stage, options) => () => {
    stage.client.mount()
    observe(stage, options)
    stage.lib.focusManager.setFocused(false)
    setTimeout(() => stage.lib.focusManager.setFocused(undefined), 20)
  },
  'a mutation': (stage, options) => () => mutate(stage, options),
  'a mutation with callbacks': (stage, options) => () =>
    mutate(stage, { ...options, ...callbacks(stage, () => 1) }),
  'a mutation with async callbacks': (stage, options) => () =>
    mutate(stage, { ...options, ...callbacks(stage, async () => 1) }),
  'a mutation with the cache’s callbacks': (stage, options) => () => {
    stage.client.getMutationCache().config = callbacks(stage, () => {})
    mutate(stage, options)
  },
  'a mutation that invalidates': (stage, options) => {
    observe(stage, { queryFn: async () => 1, initialData: 0, staleTime: Infinity })
    const onMutate = () => stage.client.cancelQueries()
    const onSettled = () => stage.client.invalidateQueries()
    return () => mutate(stage, { ...options, onMutate, onSettled })
  },
  'mutations in a scope': (stage, options) => () => inScope(stage, options),
  'a paused mutation': reconnect(mutate),
  'paused mutations in a scope': reconnect(inScope),
  resumePausedMutations: reconnect(mutate, false),
}

function variantsOf(request: Request): Record<string, Operation> {
  const variants: Record<string, Operation> = {}
  for (const [ending, end] of Object.entries(ENDINGS)) {
    for (const [suffix, retries] of Object.entries(RETRIES)) {
      if (suffix && !/throws|rejects/.test(ending)) continue
      variants[ending + suffix] = (stage) => {
        let attempts = 0
        const send = () => (stage.mark('request'), end(++attempts))
        return request(stage, { ...retries, queryFn: send, mutationFn: send })
      }
    }
  }
  return variants
}

/** Calls that make no request. */
const call =
  (action: (client: any) => unknown): Operation =>
  ({ client, follow }) => {
    client.setQueryData(queryKey, TWO_PAGES)
    return () => follow(action(client))
  }
const fresh = { queryKey, staleTime: Infinity, ...PAGING }
const missing = { queryKey: ['none'] }

const mutateWithoutGcTime =
  (mutationFn: any): Operation =>
  ({ client, follow }) =>
  () =>
    follow(client.getMutationCache().build(client, { mutationFn, gcTime: 0 }).execute(undefined))

/** Runs steps at once: "n" is a notification, "b" a batch of two, and "t" a zero timeout. */
const notify =
  (steps: string): Operation =>
  ({ lib: { notifyManager }, mark }) =>
  () => {
    const tell = notifyManager.batchCalls(mark)
    steps.split('').forEach((step, i) => {
      if (step === 't') setTimeout(() => mark(`timeout ${i}`))
      else if (step === 'n') tell(`notification ${i}`)
      else notifyManager.batch(() => ['first', 'second'].forEach((name) => tell(`${name} of ${i}`)))
    })
  }

const NOTIFICATIONS: Record<string, Operation> = {
  ...Object.fromEntries(
    ['ntn', 'tnt', 'nntnn', 'btb', 'ntbtn'].map((each) => [each, notify(each)]),
  ),
  'from a notification':
    ({ lib: { notifyManager }, mark }) =>
    () =>
      notifyManager.schedule(() => {
        setTimeout(() => mark('timeout'))
        notifyManager.schedule(() => mark('inner'))
        mark('outer')
      }),
  'with a timeout inside a batch':
    ({ lib: { notifyManager }, mark }) =>
    () =>
      notifyManager.batch(() => {
        notifyManager.schedule(() => mark('notification'))
        setTimeout(() => mark('timeout'))
      }),
  'of a fetch': (stage) => () => {
    const observer = observe(stage, { queryFn: async () => 1 })
    observer.subscribe(stage.lib.notifyManager.batchCalls(() => stage.mark('told')))
  },
}

const INSTANT: Record<string, Operation> = {
  ...Object.fromEntries(
    [
      ...['query', 'fetchQuery', 'prefetchQuery', 'ensureQueryData', 'infiniteQuery'],
      ...['fetchInfiniteQuery', 'prefetchInfiniteQuery', 'ensureInfiniteQueryData'],
    ].map((name) => [`${name} of fresh data`, call((client) => client[name](fresh))]),
  ),
  ...Object.fromEntries(
    ['invalidateQueries', 'refetchQueries', 'resetQueries', 'cancelQueries'].map((name) => [
      `${name} with no match`,
      call((client) => client[name](missing)),
    ]),
  ),
  'invalidateQueries with no observer': call((client) => client.invalidateQueries()),
  'invalidateQueries with no refetch': call((client) =>
    client.invalidateQueries({ refetchType: 'none' }),
  ),
  'query.cancel when idle': call((client) => client.getQueryCache().getAll()[0].cancel()),
  'resumePausedMutations with none': call((client) => client.resumePausedMutations()),
  'refetchQueries while offline': (stage) => {
    observe(stage, { queryFn: () => 1, initialData: 0, staleTime: Infinity })
    stage.lib.onlineManager.setOnline(false)
    return () => stage.follow(stage.client.refetchQueries())
  },
}

/** Every operation, each in its variants. */
export const operations: Record<string, Record<string, Operation>> = {
  ...Object.fromEntries(Object.entries(REQUESTS).map(([name, each]) => [name, variantsOf(each)])),
  'a call with no request': INSTANT,
  'a mutation with no gcTime': Object.fromEntries(
    Object.entries(ENDINGS).map(([ending, end]) => [ending, mutateWithoutGcTime(end)]),
  ),
  'a notification': NOTIFICATIONS,
}
