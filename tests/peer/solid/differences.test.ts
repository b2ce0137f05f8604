// The rows of docs/migration.md for Solid, each with what both libraries do.
import * as ours from '@freshet/solid-query'
import * as peer from '@tanstack/solid-query'
import {
  batch,
  createComponent,
  createMemo,
  createSignal,
  For,
  Show,
  startTransition,
} from 'solid-js'
import { createStore, reconcile, unwrap } from 'solid-js/store'
import { expect, test } from 'vitest'
import { paragraph, showIn } from '../../support/solid'
import { answer, failure, sleep } from '../../support/time'

interface Side {
  library: any
  client: ours.QueryClient
  show(App: () => unknown): ReturnType<typeof showIn>
  id(): number
  setId(id: number): void
  /** Options whose function reads the id when it is called. */
  task(): object
}

async function onBoth(run: (side: Side) => Promise<unknown>) {
  function on(library: any) {
    const client = new library.QueryClient({ defaultOptions: { queries: { retry: false } } })
    const [id, setId] = createSignal(0)
    const show = (App: () => unknown) =>
      showIn(client, App, { Provider: library.QueryClientProvider })
    const task = () => ({ queryKey: [id()], queryFn: () => answer(`task ${id()}`)() })
    return run({ library, client, show, id, setId, task })
  }
  return { peer: await on(peer), ours: await on(ours) }
}

test.each([
  ['to another key', ({ setId }: Side) => setId(1)],
  ['that resets a query', ({ client }: Side) => void client.resetQueries()],
])('a transition %s keeps the old screen', async (_, change) => {
  const seen = await onBoth(async (side) => {
    const after = side.show(() => {
      const query = side.library.useQuery(side.task)
      return paragraph(() => query.data)
    })
    await after(10)
    void startTransition(() => change(side))
    const waiting = await after(5)
    await after(5)
    return waiting
  })
  expect(seen).toEqual({ peer: 'suspended', ours: 'task 0' })
})

test('a transition does not wait for a component that it has removed', async () => {
  const seen = await onBoth(async ({ library, show, id, setId, task }) => {
    const after = show(() =>
      createComponent(Show as any, {
        get when() {
          return id() < 2
        },
        fallback: 'elsewhere',
        get children() {
          return createComponent(() => {
            const query = library.useQuery(task)
            return createMemo(() => query.data)
          }, {})
        },
      }),
    )
    await after(10)
    void startTransition(() => setId(1))
    await after(1)
    void startTransition(() => setId(2))
    const shown = await after(1)
    await after(10)
    return shown === 'elsewhere'
  })
  expect(seen).toEqual({ peer: false, ours: true })
})

test('the old screen of a transition keeps the results of its lists', async () => {
  const seen = await onBoth(async ({ library, show, setId, task }) => {
    const after = show(() => {
      const query = library.useQuery(task)
      const list = library.useQueries(() => ({ queries: [task()] }))
      return [createMemo(() => query.data), paragraph(() => `, ${list[0].data}`)]
    })
    await after(10)
    void startTransition(() => setId(1))
    const waiting = await after(5)
    await after(5)
    return waiting
  })
  expect(seen).toEqual({ peer: 'task 0, undefined', ours: 'task 0, task 0' })
})

test('the old screen of a transition writes with its own options', async () => {
  const seen = await onBoth(async ({ library, show, id, setId, task }) => {
    let mutation: any
    const after = show(() => {
      const query = library.useQuery(task)
      mutation = library.useMutation(() => ({ mutationFn: answer(`saved ${id()}`, 1) }))
      return createMemo(() => query.data)
    })
    await after(10)
    void startTransition(() => setId(1))
    const shown = await after(5)
    const saved = mutation.mutateAsync()
    await after(5)
    return [shown, await saved]
  })
  expect(seen).toEqual({ peer: ['task 0', 'saved 1'], ours: ['task 0', 'saved 0'] })
})

test.each([
  ['refetch', (_: Side, query: any) => query.refetch()],
  ['invalidateQueries', ({ client }: Side) => client.invalidateQueries()],
])('%s in the batch that changes a key keeps the new data from the old key', async (_, call) => {
  const seen = await onBoth(async (side) => {
    let query: any
    const after = side.show(() => void (query = side.library.useQuery(side.task)))
    await after(10)
    batch(() => (side.setId(1), void call(side, query)))
    await after(10)
    return side.client.getQueryData([0])
  })
  expect(seen).toEqual({ peer: 'task 1', ours: 'task 0' })
})

test('a result is up to date as soon as a client call returns', async () => {
  const seen = await onBoth(async ({ library, client, show, task }) => {
    let query: any
    await show(() => void (query = library.useQuery(task)))(10)
    client.setQueryData([0], 'written')
    return query.data
  })
  expect(seen).toEqual({ peer: 'task 0', ours: 'written' })
})

test('without reconcile, data is plain and its unchanged rows keep their elements', async () => {
  const seen = await onBoth(async ({ library, client, show }) => {
    let query: any
    let rendered = 0
    const queryFn = () => sleep(10).then(() => [{ id: 1 }])
    const after = show(() => {
      query = library.useQuery(() => ({ queryKey: [], queryFn }))
      return createComponent(For as any, {
        get each() {
          return query.data
        },
        children: () => ++rendered,
      })
    })
    await after(10)
    void client.invalidateQueries()
    await after(10)
    return { rendered, isStore: unwrap(query.data) !== query.data }
  })
  expect(seen).toEqual({
    peer: { rendered: 2, isStore: true },
    ours: { rendered: 1, isStore: false },
  })
})

test.each([
  [undefined, { peer: [10, 1, 1], ours: [1, 1, 1] }],
  ['id', { peer: [1, 1, 0], ours: [1, 1, 0] }],
])('with reconcile: %s, no more readers of data run than on the peer', async (by, expected) => {
  const seen = await onBoth(async ({ library, client, show }) => {
    const rowsWith = (...done: number[]) => ({
      title: 'Tasks',
      rows: Array.from({ length: 10 }, (_, id) => ({ id, done: done.includes(id) })),
    })
    let [onServer, rowReads, titleReads] = [rowsWith(), 0, 0]
    const queryFn = () => answer(onServer)()
    const after = show(() => {
      const query = library.useQuery(() => ({ queryKey: [], queryFn, reconcile: by }))
      createMemo(() => (titleReads++, query.data?.title))
      return createComponent(For as any, {
        get each() {
          return query.data?.rows
        },
        children: (row: any) => createMemo(() => (rowReads++, row.done)),
      })
    })
    async function readsAfter(change: () => unknown) {
      rowReads = titleReads = 0
      change()
      await after(10)
      return rowReads
    }
    await after(10)
    onServer = rowsWith(1)
    const finish = (row: any) => (row.id === 2 ? { ...row, done: true } : row)
    return [
      await readsAfter(() => client.invalidateQueries()),
      await readsAfter(() =>
        client.setQueryData([], (data: any) => ({ ...data, rows: data.rows.map(finish) })),
      ),
      titleReads,
    ]
  })
  expect(seen).toEqual(expected)
})

test('a reconcile function is only called with data, and cannot change the cache', async () => {
  const seen = await onBoth(async ({ library, client, show, id, setId }) => {
    let sawUndefined = false
    const merge = (old: unknown, next: unknown) => ((sawUndefined ||= !next), reconcile(next)(old))
    const after = show(() => {
      const query = library.useQuery(() => ({
        queryKey: [id()],
        queryFn: answer({ title: `task ${id()}` }),
        staleTime: Infinity,
        reconcile: merge,
      }))
      return () => query.data?.title
    })
    await after(10)
    client.setQueryData([1], { title: 'task 1' })
    setId(1)
    await after(10)
    return [sawUndefined, client.getQueryData([0])]
  })
  expect(seen).toEqual({ peer: [true, { title: 'task 1' }], ours: [false, { title: 'task 0' }] })
})

test('a store that changes inside a key leaves the old query its key', async () => {
  const seen = await onBoth(async ({ library, client, show }) => {
    const [filter, setFilter] = createStore({ page: 0 })
    const options = () => ({ queryKey: [filter], queryFn: answer('') })
    const after = show(() => void library.useQuery(options))
    setFilter('page', 1)
    await after(10)
    return client.getQueryCache().findAll({ queryKey: [{ page: 0 }] }).length
  })
  expect(seen).toEqual({ peer: 0, ours: 1 })
})

test('useMutationState follows its filters at once', async () => {
  const seen = await onBoth(async ({ library, show, id, setId }) => {
    const after = show(() => {
      library.useMutation(() => ({ mutationKey: [0], mutationFn: answer('') })).mutate()
      const states = library.useMutationState(() => ({ filters: { mutationKey: [id()] } }))
      return () => `${states().length}`
    })
    const before = await after(10)
    setId(1)
    return [before, await after(10)]
  })
  expect(seen).toEqual({ peer: ['1', '1'], ours: ['1', '0'] })
})

test('useQueries can combine its results into an object', async () => {
  const seen = await onBoth(({ library, show, task }) =>
    show(() => {
      const combine = ([first]: any[]) => ({ title: first.data })
      const combined = library.useQueries(() => ({ queries: [task()], combine }))
      return () => combined.title
    })(10),
  )
  expect(seen).toEqual({ peer: expect.stringContaining('caught'), ours: 'task 0' })
})

test('useQueries heeds throwOnError', async () => {
  const seen = await onBoth(({ library, show }) =>
    show(() => {
      const query = { queryKey: [], queryFn: failure('down'), throwOnError: true }
      const list = library.useQueries(() => ({ queries: [query] }))
      return () => `${list[0].data} ${list[0].status}`
    })(10),
  )
  expect(seen).toEqual({ peer: 'undefined error', ours: 'caught down' })
})

test('useQueries unsubscribes when it goes, beside a useIsFetching whose filter changed', async () => {
  const seen = await onBoth(async ({ library, client, show, id, setId, task }) => {
    const [isShown, setShown] = createSignal(false)
    const after = show(() => {
      library.useIsFetching(() => ({ queryKey: [id()] }))
      return createComponent(Show as any, {
        get when() {
          return isShown()
        },
        get children() {
          return createComponent(() => void library.useQueries(() => ({ queries: [task()] })), {})
        },
      })
    })
    for (const step of [() => setShown(true), () => setId(1), () => setShown(false)]) {
      step()
      await after(10)
    }
    return client.getQueryCache().findAll({ type: 'active' }).length
  })
  expect(seen).toEqual({ peer: 1, ours: 0 })
})
