import { isHidden, isOffline, isServer, TIMER_LIMIT } from './platform'
import type { AnyQueryOptions } from './queryTypes'
import { share } from './values'

/** What a query needs of a subscribed observer. */
export interface Subscriber {
  readonly query: LiteQuery
  readonly options: AnyQueryOptions
  follow(query: LiteQuery, keepsPolling?: boolean): void
}

/** One entry of the cache. */
export interface LiteQuery {
  readonly keyHash: string
  data?: unknown
  /** Set from a failed fetch until the next data. */
  lastFailure?: { error: unknown }
  /** Set while a fetch is under way. */
  fetchStatus?: 'fetching' | 'paused'
  setOptions(options: AnyQueryOptions): void
  /** A fetch under way carries on. */
  setData(data: unknown): void
  isStaleFor(options: AnyQueryOptions): boolean
  /**
   * Starts a fetch, or joins the one under way. It never rejects.
   *
   * @param replaces Drop a request that is under way, if there is data to show meanwhile.
   * @param awaits The caller needs the result for itself, so observers leaving do not stop the fetch.
   */
  fetch(options: AnyQueryOptions, replaces?: boolean, awaits?: boolean): Promise<void>
  /** Gives the refetch, if there is one to wait for. */
  invalidate(): Promise<void> | false
  /** Focus or the network has come back. */
  wakeUp(isFocus: boolean): void
  /** Stops the fetch under way, and tells nobody. */
  stopFetch(): void
  /** Winds down, if it has no observer. */
  release(): void
}

/** Makes the entry for `hash`, which removes itself from `cache` once it has been unused for long enough. */
export function createQuery(
  hash: string,
  cache: Map<string, LiteQuery>,
  subscribers: Set<Subscriber>,
): LiteQuery {
  /** The newest that an observer or a fetch has given. */
  let options: AnyQueryOptions
  /** `NaN` makes the data stale whatever the `staleTime`. */
  let updatedAt = NaN
  let gcTime = 0
  let gcTimer: ReturnType<typeof setTimeout> | undefined

  // These are of the fetch under way. One that replaces it takes them over.
  let fetched: Promise<void>
  let endFetch: (() => void) | undefined
  let resume: (() => void) | undefined
  let isAwaited: boolean | undefined
  let mayRetry: boolean
  /** An invalidation came after the request left, so its data is shown but stays stale. */
  let isOutdated: boolean | undefined
  /** Counts the fetches and the stops. A response is only used if none has come since its request. */
  let latest = 0

  /** Those that `clear` left with an old entry come over once this one has data. */
  const observers = (): Subscriber[] =>
    [...subscribers].filter(
      (each) => each.query === query || (query.data !== undefined && each.query.keyHash === hash),
    )

  const isActive = (): boolean => observers().some((each) => each.options.enabled !== false)

  const announce = (fetchStatus?: LiteQuery['fetchStatus']): void => {
    query.fetchStatus = fetchStatus
    for (const each of observers()) each.follow(query)
  }

  const store = (data: unknown): void => {
    try {
      query.data = share(query.data, data)
    } catch {
      // Cyclic data overflows the stack.
      query.data = data
    }
    query.lastFailure = undefined
    updatedAt = Date.now()
  }

  const load = async ({ retry = isServer ? 0 : 3, retryDelay }: AnyQueryOptions): Promise<void> => {
    const id = ++latest
    let data: unknown
    let failure: LiteQuery['lastFailure']
    for (let failures = 0; id === latest; failures++) {
      // Retries also wait for focus, so that a hidden page does not hammer a failing server.
      while (isOffline || (failures && isHidden())) {
        await new Promise<void>((resolve) => {
          resume = resolve
          announce('paused')
        })
        if (id !== latest) return
      }
      if (failure && !mayRetry) break
      // A request that leaves now is newer than any invalidation.
      isOutdated = failure = undefined
      announce('fetching')
      try {
        data = await options.queryFn({ queryKey: options.queryKey })
        if (data === undefined) failure = { error: new Error(`${hash} data is undefined`) }
        break
      } catch (error) {
        failure = { error }
        if (!mayRetry || !(retry === true || failures < +retry) || id !== latest) break
        announce('fetching')
        await new Promise((resolve) =>
          setTimeout(resolve, retryDelay ?? Math.min(1000 * 2 ** failures, 30_000)),
        )
      }
    }
    if (id !== latest) return

    if (failure) query.lastFailure = failure
    else store(data)
    if (failure || isOutdated) updatedAt = NaN
    endFetch?.()
    announce()
    query.release()
  }

  const query: LiteQuery = {
    keyHash: hash,

    setOptions(next) {
      gcTime = Math.max(gcTime, next.gcTime ?? (isServer ? TIMER_LIMIT : 300_000))
      // A query is made during a render, when nobody may be told.
      const seed = options ? query.setData : store
      options = next
      if (query.data === undefined && next.initialData !== undefined) seed(next.initialData)
    },

    setData(data) {
      store(data)
      announce(query.fetchStatus)
    },

    isStaleFor: ({ staleTime = 0 }) => !(updatedAt + staleTime > Date.now()),

    fetch(next, replaces, awaits) {
      if (!query.fetchStatus) {
        fetched = new Promise((resolve) => (endFetch = resolve))
        isAwaited = false
      }
      isAwaited ||= awaits
      mayRetry = true
      if (!query.fetchStatus || (replaces && query.data !== undefined)) {
        query.setOptions(next)
        void load(next)
      } else if (isOutdated) {
        // Whoever asks after an invalidation is not served by a request from before it:
        //
        //     request 1 ─────────────────────▶ shown, but stale
        //            invalidate ── refetch ──┐ └ request 2 ──▶ fresh
        //                                    └─────── waits ──┘
        awaits ||= !isActive()
        return fetched
          .then(() => {
            if (isOutdated && (awaits || isActive())) void query.fetch(options, false, awaits)
          })
          .then(() => fetched)
      }
      return fetched
    },

    invalidate() {
      updatedAt = NaN
      isOutdated = true
      const refetched = isActive() && query.fetch(options, true)
      return query.fetchStatus !== 'paused' && refetched
    },

    wakeUp(isFocus) {
      for (const { options } of observers()) {
        const declines = isFocus && options.refetchOnWindowFocus === false
        if (options.enabled !== false && !declines && query.isStaleFor(options))
          void query.fetch(options)
      }
      resume?.()
    },

    stopFetch() {
      latest++
      isOutdated = query.fetchStatus = undefined
      endFetch?.()
    },

    release() {
      if (observers().length) return
      if (!isAwaited) {
        mayRetry = false
        if (query.fetchStatus === 'paused' && query.data === undefined) query.stopFetch()
      }
      clearTimeout(gcTimer)
      if (gcTime < TIMER_LIMIT) {
        gcTimer = setTimeout(() => {
          if (!query.fetchStatus && !observers().length) cache.delete(hash)
        }, gcTime)
        // It must not keep a Node process alive.
        gcTimer.unref?.()
      }
    },
  }
  return query
}
