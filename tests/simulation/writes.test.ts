import {
  dehydrate,
  focusManager,
  InfiniteQueryObserver,
  MutationObserver,
  onlineManager,
  optimisticCreate,
  optimisticDelete,
  optimisticUpdate,
  QueryClient,
  QueryObserver,
  type MutationFunctionContext,
} from '@freshet/query-core'
import { expect, vi } from 'vitest'
import { chanceFrom } from './chance'
import { testSchedules } from './schedules'
import { ModelServer, timesIn, weightOf, type Page, type Row } from './modelServer'

const STEPS = 30

interface Write {
  n: number
  kind: 'increment' | 'like' | 'create' | 'delete'
  tag?: string
  status: 'pending' | 'succeeded' | 'failed'
  isSent: boolean
  isApplied: boolean
  cancel(): void
}

/** How often the screen may hold a write. One that failed after reaching the server may be fetched. */
const allowedTimes = ({ status, isApplied }: Write) =>
  status !== 'failed' ? [1] : isApplied ? [0, 1] : [0]

async function runSchedule(seed: number) {
  const chance = chanceFrom(seed)
  const server = new ModelServer(chance)
  // Without invalidation, folding alone has to end at the server's data, so every outcome is known.
  const invalidates = chance.odds(0.7) ? [['counter'], ['rows']] : undefined
  if (!invalidates) server.dropRate = 0
  const client = new QueryClient({
    defaultOptions: { queries: { staleTime: Infinity, retry: true, retryDelay: 15 } },
  })
  const counter = new QueryObserver(client, {
    queryKey: ['counter'],
    queryFn: () => server.request(() => server.counter),
    initialData: 0n,
  })
  const list = new InfiniteQueryObserver(client, {
    queryKey: ['rows'],
    queryFn: ({ pageParam }) => server.request(() => server.page(pageParam)),
    initialPageParam: Infinity,
    getNextPageParam: (page: Page) => page.next,
    initialData: { pages: [structuredClone(server.page(Infinity))], pageParams: [Infinity] },
  })
  const writes: Write[] = []
  const shownRows = () => list.getCurrentResult().data!.pages.flatMap((page) => page.rows)
  const faults: string[] = []
  const must = (holds: boolean, what: string) => holds || faults.push(`seed ${seed}: ${what}`)

  function submit(
    kind: Write['kind'],
    tag: string | undefined,
    declare: (options: any) => object,
    variablesOf: (n: number) => unknown,
    apply: (variables: any, n: number) => unknown,
  ) {
    const n = writes.length
    const takesSignal = chance.odds(0.5)
    const options = declare({
      queryKey: ['rows'],
      invalidates,
      retry: chance.below(3),
      retryDelay: 15,
      undoTimeout: chance.odds(0.25) ? 60 : 0,
      scope: chance.odds(0.3) ? { id: 'queue' } : undefined,
      mutationFn(variables: unknown, context: MutationFunctionContext) {
        write.isSent = true
        const handle = () =>
          server.once(context.idempotencyKey, () => {
            const answer = apply(variables, n)
            write.isApplied = true
            return answer
          })
        return server.request(handle, takesSignal ? context.signal : undefined)
      },
      onSuccess: () => (write.status = 'succeeded'),
      onError: () => (write.status = 'failed'),
    })
    const observer = new MutationObserver<unknown, Error, unknown>(client, options)
    const { cancel } = observer
    const write: Write = {
      n,
      kind,
      tag,
      status: 'pending',
      isSent: false,
      isApplied: false,
      cancel,
    }
    writes.push(write)
    observer.mutate(variablesOf(n)).catch(() => {})
  }

  const withRow = (action: (row: Row) => void) => () => {
    const row = chance.pick(shownRows())
    if (row) action(row)
  }
  const increment = () => {
    const weight = weightOf(writes.length)
    const optimistic = (_: unknown, patch: any) =>
      patch(['counter'], (total: bigint) => total + weight)
    const declare = (options: object) => ({ ...options, optimistic })
    submit('increment', undefined, declare, String, () => (server.counter += weight))
  }
  const like = withRow(({ id, tag }) => {
    const updater = (row: Row, { by }: any) => ({ ...row, likes: row.likes + by })
    submit(
      'like',
      tag,
      (options) => optimisticUpdate({ ...options, updater }),
      (n) => ({ id, by: weightOf(n) }),
      (sent) => Object.assign(server.row(sent.id), updater(server.row(sent.id), sent)),
    )
  })
  const create = () => {
    const tag = `new ${writes.length}`
    const declare = (options: any) => optimisticCreate({ ...options, position: 'start' })
    submit(
      'create',
      tag,
      declare,
      () => ({ tag, likes: 0n }),
      () => server.create(tag),
    )
  }
  const remove = withRow(({ id, tag }) =>
    submit(
      'delete',
      tag,
      optimisticDelete,
      () => id,
      (sent) => server.rows.splice(server.rows.indexOf(server.row(sent)), 1),
    ),
  )
  let cancelledFetches = false
  const actions = [
    ...[increment, increment, like, like, like, create, create, remove],
    () =>
      chance
        .pick(writes.filter((w) => w.status === 'pending' && (invalidates || !w.isSent)))
        ?.cancel(),
    () => counter.refetch(),
    () => list.refetch(),
    () => client.invalidateQueries(undefined, { cancelRefetch: chance.odds(0.5) }),
    () => list.fetchNextPage(),
    () => list.fetchNextPage({ cancelRefetch: false }),
    () => chance.odds(0.2) && (cancelledFetches = true) && client.cancelQueries(),
    () => onlineManager.setOnline(chance.odds(0.5)),
  ]

  function checkScreen() {
    const rows = shownRows()
    const total = counter.getCurrentResult().data!
    const [stored] = dehydrate(client).queries
    const ofRow = (kind: string, tag: string) =>
      writes.filter((w) => w.kind === kind && w.tag === tag)

    for (const write of writes.filter(({ kind }) => kind === 'increment')) {
      const { n, status } = write
      must(allowedTimes(write).includes(timesIn(total, n)), `increment ${n} is miscounted`)
      must(
        status !== 'pending' || !timesIn(stored!.state.data as bigint, n),
        `${n} is stored early`,
      )
    }
    for (const { tag, likes } of rows) {
      for (const write of ofRow('like', tag)) {
        must(allowedTimes(write).includes(timesIn(likes, write.n)), `like ${write.n} is miscounted`)
      }
    }
    // Every row down to the end of the last page is there, unless it is being deleted.
    const lowestId = list.getCurrentResult().data!.pages.at(-1)!.next ?? 0
    const created = writes.filter(({ kind }) => kind === 'create').map(({ tag }) => tag!)
    for (const tag of new Set([...created, ...[...server.rows, ...rows].map((row) => row.tag)])) {
      const [creation] = ofRow('create', tag)
      const deletions = ofRow('delete', tag).map(allowedTimes)
      const id = server.rows.find((row) => row.tag === tag)?.id ?? Infinity
      const mayBeAbsent =
        deletions.some((times) => times.includes(1)) ||
        creation?.status === 'failed' ||
        (creation?.status !== 'pending' && id < lowestId)
      const mayBeThere =
        deletions.every((times) => times.includes(0)) &&
        (!creation || allowedTimes(creation).includes(1))
      const times = rows.filter((row) => row.tag === tag).length
      must(times === 1 ? mayBeThere : times === 0 && mayBeAbsent, `${tag} shows ${times} times`)
    }
  }

  async function advanceUntil(isDone: () => boolean) {
    do {
      await vi.advanceTimersByTimeAsync(4)
      checkScreen()
    } while (!isDone())
  }

  client.mount()
  const stops = [counter.subscribe(() => {}), list.subscribe(() => {})]
  for (let step = 0; step < STEPS; step++) {
    void chance.pick(actions)!()
    await vi.advanceTimersByTimeAsync(0)
    checkScreen()
    if (chance.odds(0.6)) await advanceUntil(() => chance.odds(0.25))
  }

  server.failureRate = server.dropRate = 0
  onlineManager.setOnline(true)
  // A cancelled refetch leaves the data stale, for the next focus to mend.
  if (cancelledFetches) focusManager.onFocus()
  let quietTicks = 0
  const deadline = Date.now() + 20_000
  await advanceUntil(() => {
    quietTicks = client.isFetching() + client.isMutating() ? 0 : quietTicks + 1
    // Long enough for a cancelled request that ignored its signal to come back.
    return (
      quietTicks > 20 || !must(Date.now() < deadline, 'it never came to rest') || faults.length > 0
    )
  })

  expect(faults.slice(0, 1)).toEqual([])
  const lowestId = list.getCurrentResult().data!.pages.at(-1)!.next ?? 0
  const rows = invalidates ? shownRows() : shownRows().sort((a, b) => b.id - a.id)
  expect({ counter: counter.getCurrentResult().data, rows }, `seed ${seed}`).toEqual({
    counter: server.counter,
    rows: server.rows.filter(({ id }) => id >= lowestId),
  })
  for (const stop of stops) stop()
  client.unmount()
  client.clear()
}

testSchedules('the screen holds each write exactly once, and ends equal to the server', runSchedule)
