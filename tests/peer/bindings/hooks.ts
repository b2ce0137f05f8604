import { sleep } from '../../support/time'
import type { Inputs, Library } from './driver'
import type { HookPlan } from './programs'

/** Answers each request with what was asked for, and how many times it has been. */
export class Server {
  isFailing = false
  #requests: string[] = []
  #counts = new Map<string, number>()

  async answer(name: string, id: number, page = 0, signal?: AbortSignal) {
    const request = `${name} ${id}.${page}`
    const version = (this.#counts.get(request) ?? 0) + 1
    const { isFailing } = this
    this.#counts.set(request, version)
    this.#requests.push(request)
    signal?.addEventListener('abort', () => this.#requests.push(`abort ${request}`))
    await sleep(307 + ((version * 211 + id * 101 + name.length * 37) % 499))
    if (isFailing) throw new Error(`${request} failed`)
    return { id, version }
  }

  /** The requests since the last call. The order in which hooks run within a tick is not API. */
  takeRequests() {
    return this.#requests.splice(0).sort()
  }
}

export interface Surroundings {
  library: Library
  server: Server
  /** Whether a query function takes its id from the component's state, and not from its key. */
  readsState: boolean
}

export const itemKey = (id: number) => ['item', { id }]
const stableSelect = (data: unknown) => ({ selected: data })

/** Gives the function that works out a hook's plain options from the inputs. */
export function optionsOf(
  { kind, options }: HookPlan,
  inputs: Inputs,
  { library, server, readsState }: Surroundings,
): () => object {
  const { disabledBy, selects, placeholder, seeded, usesSignal, combines, ...rest } = options
  const isPaged = kind === 'infiniteQuery'
  const name = isPaged ? 'pages' : 'item'
  const dataOf = (item: object) => (isPaged ? { pages: [item], pageParams: [0] } : item)
  const placeholderData =
    placeholder === 'value' ? dataOf({ version: 'placeholder' }) : library.keepPreviousData

  function queryAt(offset: number) {
    const queryFn = (context: any) =>
      server.answer(
        name,
        readsState ? inputs.id + offset : context.queryKey[1].id,
        context.pageParam,
        // A cancelled refetch of many pages only stops in the peer if the signal was read.
        usesSignal || isPaged ? context.signal : undefined,
      )
    return () => {
      const id = inputs.id + offset
      return {
        ...rest,
        queryKey: [name, { id }],
        queryFn: disabledBy === 'skipToken' && !inputs.enabled ? library.skipToken : queryFn,
        ...(disabledBy === 'enabled' && { enabled: inputs.enabled }),
        ...(selects && {
          select: selects === 'stable' ? stableSelect : (data: unknown) => [id, data],
        }),
        ...(placeholder && { placeholderData }),
        ...(seeded && { initialData: () => dataOf({ id, version: 'initial' }) }),
        ...(isPaged && { initialPageParam: 0, getNextPageParam }),
      }
    }
  }

  switch (kind) {
    case 'query':
    case 'infiniteQuery':
      return queryAt(0)
    case 'queries': {
      const queries = [queryAt(0), queryAt(1), queryAt(2)]
      return () => ({
        queries: queries.slice(0, inputs.id === 1 ? 3 : 2).map((query) => query()),
        ...(combines && { combine }),
      })
    }
    case 'mutation': {
      const { retry, throwOnError } = options
      const mutationFn = (id: number) => server.answer('save', id)
      return () => ({ mutationKey: ['save', { id: inputs.id }], mutationFn, retry, throwOnError })
    }
    case 'isFetching':
      return () => ({ queryKey: itemKey(inputs.id) })
    case 'isMutating':
      return () => ({ mutationKey: ['save', { id: inputs.id }] })
    case 'mutationState':
      return () => ({ filters: { mutationKey: ['save', { id: inputs.id }] } })
  }
}

const getNextPageParam = (_page: unknown, _all: unknown, param: number) =>
  param < 2 ? param + 1 : null

const combine = (results: any[]) => ({
  data: results.map((result) => result.data),
  isFetching: results.some((result) => result.isFetching),
})

const FIELDS = [
  ...['status', 'fetchStatus', 'data', 'error', 'failureCount', 'variables'],
  ...['isStale', 'isFetching', 'isPlaceholderData', 'hasNextPage', 'isFetchingNextPage'],
]

/** What a component shows of a hook's result. */
export function textOf(result: any): string {
  if (typeof result === 'number') return `${result}`
  if (Array.isArray(result)) return `[${result.map(textOf).join(', ')}]`
  const fields = FIELDS.map((field) => [field, result[field]?.message ?? result[field]])
  return JSON.stringify(Object.fromEntries(fields)).replaceAll('"', '')
}
