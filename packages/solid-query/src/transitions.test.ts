import * as solid from 'solid-js'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { isSolid2, paragraph, showIn } from '../../../tests/support/solid'
import { answer, failure, sleep } from '../../../tests/support/time'
import { QueryClient, useMutation, useQueries, useQuery } from './index'

const { createComponent, createMemo, createSignal } = solid as any
let client: QueryClient
let requests: unknown[]
let id: () => number
let setId: (id: number) => void
beforeEach(() => {
  client = new QueryClient({ defaultOptions: { queries: { retry: false, staleTime: Infinity } } })
  requests = []
  ;[id, setId] = createSignal(0)
})

const show = (App: () => unknown) => showIn(client, App)
/** In Solid 2 every change is a transition. */
const inTransition = (change: () => void) => (isSolid2 ? change() : solid.startTransition(change))
const goTo = (next: number) => inTransition(() => setId(next))
const task = (key: unknown, ms = 10) => ({
  queryKey: ['task', key],
  queryFn: () => (requests.push(key), sleep(ms).then(() => `task ${key}`)),
})

describe.each([
  ['markup', paragraph],
  ['a memo', (read: () => unknown) => createMemo(read)],
])('a transition with data read by %s', (_, reader) => {
  /** A component for each id, as a router has one for each route. */
  const pages = (Page: (props: { id: number }) => unknown) => () =>
    createMemo(() => (id() ? createComponent(Page, { id: id() }) : 'home'))
  const TaskPage = (props: { id: number }) => {
    const query = useQuery(() => task(props.id))
    return reader(() => query.data)
  }
  const TaskById = () => TaskPage(Object.defineProperty({} as any, 'id', { get: id }))

  test('into a new component ends with its data, and so does the next', async () => {
    const after = show(pages(TaskPage))
    goTo(1)
    expect([await after(5), await after(5)]).toEqual(['home', 'task 1'])
    goTo(2)
    expect([await after(5), await after(5)]).toEqual(['task 1', 'task 2'])
  })

  test('to another key keeps the old screen whole until the data is there', async () => {
    const after = show(() => {
      const query = useQuery(() => task(id()))
      return [reader(() => `${id()} ${query.status} `), reader(() => query.data)]
    })
    await after(10)
    for (const next of [1, 2]) {
      goTo(next)
      expect(await after(5)).toBe(`${next - 1} success task ${next - 1}`)
      expect(await after(5)).toBe(`${next} success task ${next}`)
    }
  })

  test.each([
    ['another component', pages(TaskPage)],
    ['another key', TaskById],
  ])('to %s can be overtaken, or taken back', async (_, App) => {
    const after = show(App)
    const first = await after(10)
    goTo(1)
    await after(5)
    goTo(2)
    expect([await after(7), await after(3)]).toEqual([first, 'task 2'])
    goTo(3)
    await after(5)
    goTo(1)
    expect([await after(), await after(10)]).toEqual(['task 1', 'task 1'])
  })

  test.skipIf(isSolid2)('shows no old data beside a key that is then set outside it', async () => {
    client.setQueryData(['task', 1], 'task 1')
    const after = show(() => {
      const cached = useQuery(() => task(id()))
      const slow = useQuery(() => task(`slow ${id()}`, 20))
      return [reader(() => `${id()} ${cached.data}, ${slow.status}`), reader(() => void slow.data)]
    })
    await after(20)
    goTo(1)
    expect(await after(5)).toBe('0 task 0, success')
    setId(1)
    expect([await after(5), await after(10)]).toEqual(['1 task 1, pending', '1 task 1, success'])
  })

  test('does not wait for a component that the next one removes', async () => {
    const isHome = solid.createRoot(() => createMemo(() => id() === 2))
    const Page = () => {
      const query = useQuery(() => task(id(), id() ? 1000 : 10))
      return reader(() => query.data)
    }
    // Solid puts off the cleanups of all but the topmost computation that it removes.
    const after = show(() => createMemo(() => (isHome() ? 'home' : createMemo(Page))))
    await after(10)
    goTo(1)
    expect(await after(5)).toBe('task 0')
    goTo(2)
    expect(await after()).toBe('home')
  })

  test('goes on waiting for a row that a changed list keeps', async () => {
    const [rows, setRows] = createSignal(['kept'])
    const Row = (name: string) => (name === 'kept' ? TaskById() : ` ${name}`)
    const after = show(() => createMemo(solid.mapArray(rows, Row)))
    await after(10)
    goTo(1)
    await after(2)
    inTransition(() => setRows(['kept', 'added']))
    expect([(await after(2))!.slice(0, 6), await after(6)]).toEqual(['task 0', 'task 1 added'])
  })

  test('waits for a query that depends on another', async () => {
    const after = show(
      pages((props) => {
        const first = useQuery(() => task(props.id))
        const second = useQuery(() => ({
          ...task(`${id()}, ${first.data}`),
          enabled: !!first.data,
        }))
        return [reader(() => first.data && ''), reader(() => second.data)]
      }),
    )
    goTo(1)
    expect([await after(15), await after(5)]).toEqual(['home', 'task 1, task 1'])
    expect(requests).toEqual([1, '1, task 1'])
  })

  test.each([
    ['fails', { queryFn: failure() }, () => {}, 'error'],
    ['throws', { queryFn: failure('down'), throwOnError: true }, () => {}, 'caught down'],
    ['is cancelled', { queryFn: answer('', 99) }, () => client.cancelQueries(), 'pending'],
    ['is written', { queryFn: answer('', 99) }, () => client.setQueryData([], 'set'), 'set'],
  ])('ends when the load %s', async (_, options, act, shown) => {
    const after = show(
      pages(() => {
        const query = useQuery(() => ({ queryKey: [], ...options }))
        return reader(() => query.data ?? query.status)
      }),
    )
    goTo(1)
    expect(await after(5)).toBe('home')
    void act()
    expect(await after(5)).toBe(shown)
  })
})

describe.each([
  ['a query', (options: any) => useQuery(options)],
  [
    'a list',
    (options: any) => solid.untrack(() => useQueries(() => ({ queries: [options()] }))[0]),
  ],
])('while a transition waits, a function of %s that reads the state', (_, use) => {
  async function start(fails: (call: number) => boolean) {
    async function queryFn() {
      const [asked, call] = [id(), requests.push(id())]
      await sleep(10)
      if (fails(call)) throw new Error('down')
      return asked
    }
    const after = show(() => {
      const query = use(() => ({ queryKey: [id()], queryFn, retry: 1, retryDelay: 10 }))
      const slow = useQuery(() => ({ queryKey: ['slow', id()], queryFn: answer('', id() * 99) }))
      return [paragraph(() => `${query.data}`), paragraph(() => slow.data)]
    })
    await after(10)
    goTo(1)
    await after(5)
    return after
  }

  test('retries with the new state', async () => {
    const after = await start((call) => call === 2)
    expect([await after(99), requests]).toEqual(['1', [0, 1, 1]])
  })

  test('refetches with the new state', async () => {
    const after = await start(() => false)
    void client.invalidateQueries({ queryKey: [1] })
    expect([await after(99), requests]).toEqual(['1', [0, 1, 1]])
  })

  test('refetches the old key with the old state', async () => {
    const after = await start(() => false)
    void client.refetchQueries({ queryKey: [0] })
    await after(20)
    expect([client.getQueryData([0]), requests]).toEqual([0, [0, 1, 0]])
  })
})

describe('while a transition waits, the old screen', () => {
  test('renders and reads its own data, even once some of the new has come', async () => {
    const [count, setCount] = createSignal(0)
    let read!: () => unknown
    const after = show(() => {
      const quick = useQuery(() => task(id()))
      const list = useQueries(() => ({ queries: [task(id())] }))
      const slow = useQuery(() => task(`slow ${id()}`, 30))
      read = () => `${id()} ${quick.data} ${list[0].data}`
      return [paragraph(() => `${read()} ${count()}`), paragraph(() => slow.data && '')]
    })
    await after(30)
    goTo(1)
    for (const step of [1, 2]) {
      await after(8)
      setCount(step)
      expect([await after(), read()]).toEqual([`0 task 0 task 0 ${step}`, '0 task 0 task 0'])
    }
    expect(await after(14)).toBe('1 task 1 task 1 2')
  })

  test('writes with its own options, and the new screen with the new', async () => {
    const sent = vi.fn(async (_id: number) => {})
    let save!: () => void
    const after = show(() => {
      const query = useQuery(() => task(id()))
      const mutation = useMutation(() => ({ mutationFn: sent.bind(null, id()) }))
      save = () => mutation.mutate()
      return [paragraph(() => query.data), paragraph(() => ` ${mutation.status}`)]
    })
    await after(10)
    goTo(1)
    await after(5)
    save()
    expect([await after(), await after(5)]).toEqual(['task 0 success', 'task 1 success'])
    save()
    await after()
    expect(sent.mock.calls.map(([id]) => id)).toEqual([0, 1])
  })

  test('refetches its own key, and the transition goes on', async () => {
    let refetch!: () => unknown
    const after = show(() => {
      const query = useQuery(() => task(id()))
      refetch = () => query.refetch()
      return paragraph(() => query.data)
    })
    await after(10)
    goTo(1)
    await after(5)
    refetch()
    expect([await after(), await after(5), requests]).toEqual(['task 0', 'task 1', [0, 1, 0]])
  })
})
