type Mistake =
  | 'undefined-data'
  | 'missing-query-fn'
  | 'skipped-query-fetched'
  | 'missing-mutation-fn'
  | 'duplicate-queries'
  | 'redacted-rejection'
  | 'late-timeout-provider'

/**
 * Says in the console how to mend a mistake, in development only.
 *
 * The text sits inside the `if` so that bundlers drop it, and the `try` is for pages with no
 * bundler, where `process` does not exist. With a rest parameter, esbuild would keep the calls.
 */
export function advise(mistake: Mistake, query?: { queryHash: string }, details?: unknown[]): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const subject = query?.queryHash
      const advice: Record<Mistake, string> = {
        'undefined-data': `The queryFn of ${subject} gave undefined, which stands for "not loaded". Return the data, or null if there is none.`,
        'missing-query-fn': `${subject} was fetched with no queryFn. Pass one, set a default with setQueryDefaults, or set enabled: false.`,
        'skipped-query-fetched': `${subject} was fetched while its queryFn is skipToken. Use enabled: false for a query that you fetch by hand.`,
        'missing-mutation-fn':
          'A mutation ran with no mutationFn. Pass one, or set a default for its key with setMutationDefaults.',
        'duplicate-queries': `${subject} is in one list of queries more than once. Remove the repeats from the list.`,
        'redacted-rejection': `${subject} was dehydrated while pending and then failed. The client is only told "redacted"; use shouldRedactErrors to let an error through.`,
        'late-timeout-provider':
          'The timeout provider changed after timers were set, and cannot clear those. Call setTimeoutProvider before creating a QueryClient.',
      }
      // "%s" keeps a percent sign in a key from being read as a format.
      const log = mistake === 'duplicate-queries' ? console.warn : console.error
      log('[freshet] %s', advice[mistake], ...(details ?? []))
    }
  } catch {
    // Without a bundler there is no build mode to read, so behave as in production.
  }
}

let advised: WeakSet<object> | undefined

/** Says, once for each query and in development only, that its options hold a mutation's callback. */
export function adviseOnCallbacks(observer: {
  options: object
  getCurrentQuery(): { queryHash: string }
}): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const query = observer.getCurrentQuery()
      const given = observer.options as Record<string, unknown>
      const names = ['onSuccess', 'onError', 'onSettled'].filter((name) => given[name])
      if (!names.length || given._runsCallbacks || advised?.has(query)) return
      ;(advised ??= new WeakSet()).add(query)
      console.warn(
        '[freshet] %s',
        `${query.queryHash} has ${names.join(' and ')}, which a query never calls. Act on its data and error where you read them, or give the callback to the QueryCache.`,
      )
    }
  } catch {
    // As in `advise`.
  }
}
