import type { QueryClient } from '../../client/queryClient'
import { environmentManager } from '../../runtime/environment'
import { Timer, willEnd } from '../../runtime/timer'

type Id = string | number | bigint

/** How `batchedFetcher` gathers ids and fetches their items. */
export interface BatchedFetcherOptions<TItem, TId extends Id = Id> {
  /** Loads the items that have these ids, in any order. `signal` aborts once every caller's has. */
  fetch: (
    ids: TId[],
    context: { signal: AbortSignal; client: QueryClient | undefined },
  ) => ReadonlyArray<TItem> | Promise<ReadonlyArray<TItem>>
  /** The default reads `id`. */
  getId?: (item: NonNullable<TItem>) => Id
  /** Milliseconds from a batch's first call to its request. The default is 0: one turn of the event loop. */
  wait?: number
  /** The most ids in one request. The default is no limit. */
  maxSize?: number
}

/** Loads one item. Give it the query function's context, or the parts of that which you have. */
export type BatchedFetcher<TItem, TId extends Id = Id> = (
  id: TId,
  context?: { signal?: AbortSignal; client?: QueryClient },
) => Promise<TItem>

interface Call {
  readonly id: Id
  readonly signal: AbortSignal | undefined
  resolve(item: unknown): void
  reject(error: unknown): void
  /** Tells its request, once it has one. */
  onAbort?(): void
}

/**
 * Makes a function that loads one item, and whose calls in one tick share a request.
 *
 * @example
 * const loadUser = batchedFetcher({ fetch: (ids: number[], { signal }) => fetchUsers(ids, signal) })
 * useQuery({ queryKey: ['user', id], queryFn: (context) => loadUser(id, context) })
 */
export function batchedFetcher<TItem, TId extends Id = Id>(
  options: BatchedFetcherOptions<TItem, TId>,
): BatchedFetcher<NonNullable<TItem>, TId> {
  const { wait = 0, maxSize = Infinity } = options ?? {}
  if (typeof options?.fetch !== 'function' || !willEnd(wait) || !(maxSize >= 1)) {
    throw new TypeError(
      'batchedFetcher takes a fetch function, a wait of 0 or more, and a maxSize of 1 or more. Write { fetch: (ids) => fetchUsers(ids) }.',
    )
  }
  // By client, as on a server each is another user's.
  const batches = new Map<QueryClient | undefined, Call[]>()

  function batchOf(client: QueryClient | undefined): Call[] {
    if (batches.has(client)) return batches.get(client)!
    const calls: Call[] = []
    batches.set(client, calls)
    const send = (): void => {
      batches.delete(client)
      for (const part of split(calls, Math.floor(maxSize))) void request(options, part, client)
    }
    // While a timer ran, other users' calls would join.
    if (!client && environmentManager.isServer()) void Promise.resolve().then(send)
    else new Timer(send).start(wait)
    return calls
  }

  return (id, { signal, client } = {}) => {
    let abort: () => void
    return new Promise<any>((resolve, reject) => {
      if (!/^(string|number|bigint)$/.test(typeof id)) {
        throw new TypeError(
          `A batched fetcher takes a string or a number as its id, not ${id === null ? id : typeof id}. For a query that has none yet, set enabled: false.`,
        )
      }
      if (signal?.aborted) throw signal.reason
      const call: Call = { id, signal, resolve, reject }
      abort = () => (reject(signal!.reason), call.onAbort?.())
      signal?.addEventListener('abort', abort)
      batchOf(client).push(call)
    }).finally(() => signal?.removeEventListener('abort', abort))
  }
}

/** The calls that are still wanted, by id as text, with up to `size` ids in each part. */
function split(calls: Call[], size: number): Array<Map<string, Call[]>> {
  const byId = new Map<string, Call[]>()
  for (const call of calls) {
    const id = String(call.id)
    if (!call.signal?.aborted && !byId.get(id)?.push(call)) byId.set(id, [call])
  }
  const all = [...byId]
  const parts = []
  for (let i = 0; i < all.length; i += size) parts.push(new Map(all.slice(i, i + size)))
  return parts
}

async function request(
  { fetch, getId = (item) => item.id }: BatchedFetcherOptions<any, any>,
  byId: Map<string, Call[]>,
  client: QueryClient | undefined,
): Promise<void> {
  const calls = [...byId.values()].flat()
  const controller = new AbortController()
  let callers = calls.length
  for (const call of calls) call.onAbort = () => --callers || controller.abort()
  try {
    const ids = [...byId.values()].map(([first]) => first!.id)
    const items = await fetch(ids, { signal: controller.signal, client })
    if (!Array.isArray(items)) {
      throw new TypeError(
        'The fetch of batchedFetcher must give an array of items. Take it out of the response.',
      )
    }
    const found = new Map(
      items.flatMap((item) => (item == null ? [] : [[String(getId(item)), item]])),
    )
    for (const { id, resolve, reject } of calls) {
      const item = found.get(String(id))
      if (item === undefined) reject(missing(id))
      else resolve(item)
    }
  } catch (error) {
    for (const call of calls) call.reject(error)
  }
}

const missing = (id: Id): Error =>
  new Error(
    `The batch has no item with the id ${id}. If the server sent it, give batchedFetcher a getId.`,
  )
