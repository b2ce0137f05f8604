import type { FetchRun } from '../../query/fetchRun'
import type { QueryFunctionContext } from '../../query/queryFunction'
import { environmentManager } from '../../runtime/environment'
import { Timer, willEnd } from '../../runtime/timer'

/**
 * TypeScript puts off a generic call that gives a plain function type, and `select` or
 * `getNextPageParam` would settle the data as `unknown` meanwhile. Naming `length` prevents that.
 */
type Debounced<TData, TContext> = ((context: TContext) => Promise<TData>) & {
  readonly length: number
}

/** Its retries and further pages need not wait again. */
const haveWaited = /* @__PURE__ */ new WeakSet<FetchRun>()

/**
 * Makes a query function that waits first, so that a key which is left within `ms` makes no request.
 * Only a fetch for a key that an observer has just come to waits.
 *
 * @example
 * useQuery({ queryKey: ['search', text], queryFn: debounced(300, () => search(text)) })
 */
export function debounced<TData, TContext = QueryFunctionContext>(
  ms: number,
  queryFn: (context: TContext) => TData | Promise<TData>,
): Debounced<TData, TContext> {
  if (typeof ms !== 'number' || !willEnd(ms) || typeof queryFn !== 'function') {
    throw new TypeError(
      'debounced takes milliseconds and a query function. Write debounced(300, queryFn).',
    )
  }
  return async (context) => {
    const { client, queryKey } = context as QueryFunctionContext
    const run = client.getQueryCache().find({ queryKey })?.run
    if (run && mayBeLeft(run)) await pause(run, ms)
    return queryFn(context)
  }
}

function mayBeLeft(run: FetchRun): boolean {
  if (environmentManager.isServer() || haveWaited.has(run)) return false
  haveWaited.add(run)
  return run.trigger === 'mount' || run.trigger === 'options' || run.trigger === 'suspense'
}

/** Taking the signal is what has the fetch cancelled when its key is left. */
const pause = ({ query, signal }: FetchRun, ms: number): Promise<void> =>
  new Promise((resolve, reject) => {
    const timer = new Timer(resolve)
    timer.start(ms)
    signal.addEventListener('abort', () => (timer.stop(), reject(signal.reason)))
    // It was left while the fetch waited for the network, or for storage.
    if (!query.observers.length) query.fetcher.abandoned()
  })
