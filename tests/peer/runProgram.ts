import type * as Freshet from '@freshet/query-core'
import { vi } from 'vitest'
import { pass, sleep } from '../support/time'
import { KEYS, type Step, type StepOptions } from './programs'

type Library = typeof Freshet

const isPaged = (key: number) => key === KEYS.length - 1
const plain = (value: unknown) =>
  JSON.parse(
    JSON.stringify(value ?? null, (_, part) => (part instanceof Error ? part.message : part)),
  )
const stableSelect = (data: unknown) => ({ selected: data })

/** Runs a program, and gives all that an app could have seen after each step. */
export async function runProgram(library: Library, steps: Step[]) {
  vi.clearAllTimers()
  vi.setSystemTime(1_000_000)
  library.focusManager.setFocused(true)
  library.onlineManager.setOnline(true)
  const app = new App(library)
  const trace = []
  for (const step of steps) {
    const skipped = app.wouldMeetFault(step)
    if (!skipped) await app.perform(step)
    await pass(1)
    trace.push({ step, skipped, ...app.snapshot() })
  }
  app.client.unmount()
  return trace
}

class App {
  client: Freshet.QueryClient
  observers: Array<{ observer: any; key: number; unsubscribe: () => void } | undefined> = []
  mutationObservers: Freshet.MutationObserver<unknown, Error, number>[] = []
  /** What happened, in order, for each query, observer, mutation and call. */
  logs: Record<string, unknown[]> = {}
  awaitedKeys = new Map<number, number>()
  pagesInvalidated = false
  failing = false
  requests = 0
  calls = 0

  constructor(readonly library: Library) {
    const onQuery =
      (name: string) =>
      (...args: any[]) =>
        this.log(args.at(-1).queryHash, name, args.slice(0, -1))
    const onMutation =
      (name: string) =>
      (...args: any[]) =>
        this.log(`mutation ${args.at(-2).mutationId}`, name, args.slice(0, -2))
    this.client = new library.QueryClient({
      queryCache: new library.QueryCache({
        onSuccess: onQuery('success'),
        onError: onQuery('error'),
        onSettled: onQuery('settled'),
      }),
      mutationCache: new library.MutationCache({
        onMutate: onMutation('mutate'),
        onSuccess: onMutation('success'),
        onError: onMutation('error'),
        onSettled: onMutation('settled'),
      }),
      defaultOptions: { queries: { retryDelay: 811 }, mutations: { retryDelay: 811 } },
    })
    this.client.mount()
    this.client.getQueryCache().subscribe((event) => {
      // The peer also sends this one for observers that have unsubscribed.
      if (event.type === 'observerResultsUpdated') return
      this.log(event.query.queryHash, event.type, 'action' in event && event.action.type)
    })
    this.client.getMutationCache().subscribe((event) => {
      if (event.mutation)
        this.log(
          `mutation ${event.mutation.mutationId}`,
          event.type,
          'action' in event && event.action,
        )
    })
  }

  log(source: string, ...entry: unknown[]) {
    ;(this.logs[source] ??= []).push(JSON.stringify(plain(entry)))
  }

  snapshot() {
    const { logs, client } = this
    this.logs = {}
    return plain({
      results: this.observers.map((slot) => slot?.observer.getCurrentResult()),
      mutationResults: this.mutationObservers.map((observer) => observer.getCurrentResult()),
      queries: client
        .getQueryCache()
        .getAll()
        .map((query) => [query.queryHash, query.state, query.isStale()]),
      mutations: client
        .getMutationCache()
        .getAll()
        .map((mutation) => mutation.state),
      counts: [client.isFetching(), client.isFetching({ queryKey: ['a'] }), client.isMutating()],
      logs,
    })
  }

  async respond<T>(value: T) {
    const { failing } = this
    await sleep(307 + ((++this.requests * 211) % 997))
    if (failing) throw new Error('server down')
    return value
  }

  dataFor(key: number, value: unknown) {
    return isPaged(key) ? { pages: [{ value }], pageParams: [0] } : { value }
  }

  optionsFor(
    key: number,
    { usesSignal, selects, placeholder, seeded, skips, ...rest }: StepOptions,
  ): any {
    const queryFn = (context: Freshet.QueryFunctionContext) => {
      const hash = JSON.stringify(context.queryKey)
      this.log(hash, 'request', context.pageParam, context.direction)
      // A cancelled refetch of many pages only stops in the peer if the signal was read.
      if (usesSignal || isPaged(key))
        context.signal.onabort = () => this.log(`signal ${hash}`, 'abort')
      return this.respond({ value: this.requests % 3, page: context.pageParam })
    }
    return {
      ...rest,
      queryKey: KEYS[key],
      queryFn: skips && !isPaged(key) ? this.library.skipToken : queryFn,
      select: selects && (selects === 'stable' ? stableSelect : (data: unknown) => [data]),
      placeholderData:
        placeholder &&
        (placeholder === 'value'
          ? this.dataFor(key, 'placeholder')
          : this.library.keepPreviousData),
      initialData: seeded && this.dataFor(key, 'initial'),
      initialDataUpdatedAt: seeded === 'long ago' ? 5 : undefined,
      ...(isPaged(key) && {
        initialPageParam: 0,
        getNextPageParam: (_page: unknown, _all: unknown, param: number) =>
          param < 3 ? param + 1 : null,
        getPreviousPageParam: (_page: unknown, _all: unknown, param: number) =>
          param > -2 ? param - 1 : null,
      }),
    }
  }

  logOutcome(promise: unknown) {
    const source = `call ${this.calls++}`
    return Promise.resolve(promise).then(
      (value: any) =>
        this.log(source, 'resolved', value?.status ? [value.status, value.data] : value),
      (error) => this.log(source, 'rejected', error),
    )
  }

  unmount(slot: number) {
    this.observers[slot]?.unsubscribe()
    this.observers[slot] = undefined
  }

  /** Whether a step would go where Freshet differs on purpose. Each case has tests of its own. */
  wouldMeetFault(step: Step) {
    const cache = this.client.getQueryCache()
    const isBusy = (query?: Freshet.Query) => !!query && query.state.fetchStatus !== 'idle'
    const pages = cache.find({ queryKey: ['pages'] })
    const isPaging = isBusy(pages) && !!pages?.state.fetchMeta
    if (!pages?.state.isInvalidated) this.pagesInvalidated = false

    switch (step.kind) {
      case 'invalidate':
        // An invalidation that leaves an older request running.
        return cache.findAll(step.filters).some((query) => {
          const type = step.refetchType ?? step.filters.type ?? 'active'
          const isRefetched = type === 'all' || type === (query.isActive() ? 'active' : 'inactive')
          const isReplaced =
            isRefetched &&
            !query.isDisabled() &&
            !query.isStatic() &&
            query.state.data !== undefined
          return isBusy(query) && !isReplaced
        })
      case 'mount':
      case 'unmount':
      case 'change':
        // An observer leaving a fetch that somebody else awaits.
        if (this.awaitedKeys.get(this.observers[step.slot]?.key ?? -1)) return true
        // The peer fails a retry whose query has been given `skipToken` since.
        return (
          step.kind !== 'unmount' &&
          this.client.isFetching() + cache.findAll({ fetchStatus: 'paused' }).length > 0 &&
          !!step.options.skips
        )
      case 'bulk':
        // The peer never collects an unobserved query once it has been reset, and leaves the
        // observers of a removed one behind.
        return cache
          .findAll(step.filters)
          .some(
            ({ observers }) =>
              step.method === (observers.length ? 'removeQueries' : 'resetQueries'),
          )
      case 'page':
        // A page that races a refetch, or lands on invalidated pages.
        return (isBusy(pages) && !isPaging && step.cancelRefetch) || this.pagesInvalidated
      case 'write':
        // A write during a page fetch; or one that makes a plain query, which the peer fetches as such.
        return isPaged(step.key) && (isPaging || !pages || pages.state.fetchStatus === 'paused')
      default:
        return false
    }
  }

  async perform(step: Step) {
    const { client, library } = this
    switch (step.kind) {
      case 'mount': {
        this.unmount(step.slot)
        const Observer: any = isPaged(step.key)
          ? library.InfiniteQueryObserver
          : library.QueryObserver
        const observer = new Observer(client, this.optionsFor(step.key, step.options))
        const unsubscribe = observer.subscribe((result: Freshet.QueryObserverResult) =>
          this.log(
            `observer ${step.slot}`,
            result.status,
            result.fetchStatus,
            result.isStale,
            result.data,
          ),
        )
        this.observers[step.slot] = { observer, unsubscribe, key: step.key }
        return
      }
      case 'unmount':
        return this.unmount(step.slot)
      case 'change': {
        const slot = this.observers[step.slot]
        if (!slot) return
        if (isPaged(slot.key) === isPaged(step.key)) slot.key = step.key
        return slot.observer.setOptions(this.optionsFor(slot.key, step.options))
      }
      case 'refetch':
        return void this.logOutcome(
          this.observers[step.slot]?.observer.refetch({ cancelRefetch: step.cancelRefetch }),
        )
      case 'page': {
        const observer = this.observers.find((slot) => slot && isPaged(slot.key))?.observer
        const method = step.forward ? 'fetchNextPage' : 'fetchPreviousPage'
        return void this.logOutcome(observer?.[method]({ cancelRefetch: step.cancelRefetch }))
      }
      case 'write':
        return void client.setQueryData(KEYS[step.key]!, this.dataFor(step.key, step.value))
      case 'load': {
        const method = isPaged(step.key)
          ? step.method.replace('Query', 'InfiniteQuery')
          : step.method
        const count = (change: number) =>
          this.awaitedKeys.set(step.key, (this.awaitedKeys.get(step.key) ?? 0) + change)
        count(1)
        const loaded = (client as any)[method](this.optionsFor(step.key, step.options))
        return void this.logOutcome(loaded).then(() => count(-1))
      }
      case 'invalidate':
        this.pagesInvalidated ||= client
          .getQueryCache()
          .findAll(step.filters)
          .some(({ queryKey }) => queryKey[0] === 'pages')
        return void this.logOutcome(
          client.invalidateQueries({ ...step.filters, refetchType: step.refetchType }),
        )
      case 'cancel':
        return void this.logOutcome(client.cancelQueries(step.filters, { revert: step.revert }))
      case 'bulk':
        return void this.logOutcome(client[step.method](step.filters))
      case 'mutate':
        return this.mutate(step)
      case 'resetMutation':
        return this.mutationObservers[step.slot]?.reset()
      case 'focus':
        return library.focusManager.setFocused(step.value)
      case 'online':
        return library.onlineManager.setOnline(step.value)
      case 'failing':
        return void (this.failing = step.value)
      case 'wait':
        return pass(step.ms)
    }
  }

  mutate({ slot, options: { slowCallbacks, ...rest } }: Extract<Step, { kind: 'mutate' }>) {
    const source = `mutation observer ${slot}`
    const callback =
      (name: string) =>
      (...args: unknown[]) => {
        this.log(source, name, args.slice(0, -1))
        return slowCallbacks ? sleep(131).then(() => name) : name
      }
    const options = {
      ...rest,
      mutationFn: (variables: number) => (
        this.log(source, 'request', variables),
        this.respond(variables)
      ),
      onMutate: callback('onMutate'),
      onSuccess: callback('onSuccess'),
      onError: callback('onError'),
      onSettled: callback('onSettled'),
    }
    // The options of a pending mutation, its scope among them, are left as they are.
    const observer = (this.mutationObservers[slot] ??= new this.library.MutationObserver<
      unknown,
      Error,
      number
    >(this.client, options))
    if (!observer.hasListeners())
      observer.subscribe((result) => this.log(source, result.status, result.isPaused))
    void this.logOutcome(
      observer.mutate(this.calls, {
        onSuccess: callback('own success'),
        onError: callback('own error'),
        onSettled: callback('own settled'),
      }),
    )
  }
}
