// Seeded programs, played on both entries: after each step, they show the same and have asked the same.
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { pass, sleep } from '../support/time'
import { cores, restoreNetwork, setOnline, setVisible, type Core } from './entries'

const KEYS = [['a'], ['a', 1], ['b', { page: 1, done: true }]]
const FILTERS = [undefined, ['a'], ['a', 1], ['b', { done: true }], ['a', { page: 2 }]]
const QUERY_FIELDS = [
  'status',
  'fetchStatus',
  'data',
  'error',
  'isPending',
  'isSuccess',
  'isError',
  'isLoading',
  'isFetching',
]
const PAGE_FIELDS = [...QUERY_FIELDS, 'pageId', 'pages', 'isPlaceholderData']

const slot = fc.nat(2)
const key = fc.constantFrom(...KEYS)
const maybe = <T>(...values: T[]) => fc.constantFrom(undefined, ...values)
const fetchOptions = {
  queryKey: key,
  staleTime: maybe(0, 2500, Infinity),
  gcTime: maybe(1250, 5250),
  retry: maybe<boolean | number>(false, 1),
  retryDelay: maybe(350),
  initialData: maybe(undefined, undefined, undefined, { count: 2, answer: 'initial' }),
}
const options = fc.record({
  ...fetchOptions,
  enabled: maybe(true, false),
  refetchInterval: maybe<number | false>(undefined, false, 1725),
  refetchOnWindowFocus: maybe(false),
})
const step = (weight: number, type: string, fields = {}) => ({
  weight,
  arbitrary: fc.record({ type: fc.constant(type), ...fields }),
})
const anySteps = fc.array(
  fc.oneof(
    step(4, 'observe', { slot, options, paging: maybe(undefined, 'numbers', 'cursors') }),
    step(3, 'toggle', { slot }),
    step(2, 'refetch', { slot }),
    step(2, 'fetchPage', { slot, pageId: fc.nat(3) }),
    step(2, 'prefetch', { options: fc.record(fetchOptions) }),
    step(2, 'write', { key }),
    step(3, 'invalidate', { queryKey: fc.constantFrom(...FILTERS) }),
    step(6, 'answer', { which: fc.nat(3), count: fc.nat(3) }),
    step(3, 'fail', { which: fc.nat(3) }),
    step(3, 'wait', { ms: fc.constantFrom(400, 1100, 3000) }),
    step(2, 'online', { isOn: fc.boolean() }),
    step(2, 'visible', { isOn: fc.boolean() }),
    step(1, 'clear'),
  ),
  { minLength: 5, maxLength: 30, size: 'max' },
)

/** Unlike the main entry, the lite one shows a cleared key's observers its new initial data at once. */
const steps = anySteps.map((program: any[]) =>
  program.some(({ type }) => type === 'clear')
    ? program.map((each) => ({ ...each, options: { ...each.options, initialData: undefined } }))
    : program,
)

const PAGING = {
  numbers: { getPageCount: (page) => page.count },
  cursors: {
    initialPageParam: 1,
    getNextPageParam: (page, cursor) => (page.count ? cursor + page.count : null),
  },
}

async function play(core: Core, program: any[]) {
  const client = new core.QueryClient({ defaultOptions: { queries: { gcTime: 3250 } } })
  client.mount()
  const slots: any[] = []
  const waiting: any[] = []
  const asked: Record<string, number> = {}
  const settled: number[] = []
  const queryFn = ({ queryKey }) =>
    new Promise((resolve, reject) => {
      const hash = JSON.stringify(queryKey)
      asked[hash] = (asked[hash] ?? 0) + 1
      waiting.push({ name: `${hash} ${asked[hash]}`, resolve, reject })
    })
  // By name, as requests for different keys that leave together may do so in either order.
  const take = (which: number) =>
    waiting.sort((a, b) => a.name.localeCompare(b.name)).splice(which % waiting.length, 1)[0]
  const toggle = (place) => {
    place.leave = place.leave ? place.leave() : place.observer.subscribe(() => {})
  }

  const actions = {
    observe({ slot, options, paging }) {
      const place = (slots[slot] ??= { paging })
      const all = (place.options = { ...options, ...PAGING[place.paging], queryFn })
      if (place.observer) return place.observer.setOptions(all)
      place.observer = new (place.paging ? core.PaginationObserver : core.QueryObserver)(
        client,
        all,
      )
      toggle(place)
    },
    toggle: ({ slot }) => slots[slot] && toggle(slots[slot]),
    refetch: ({ slot }) => slots[slot]?.observer.getCurrentResult().refetch(),
    fetchPage: ({ slot, pageId }) => slots[slot]?.observer.fetchPage?.(pageId),
    prefetch: ({ options }) => client.prefetchQuery({ ...options, queryFn }),
    write: ({ key }, index) => void client.setQueryData(key, { answer: `write ${index}` }),
    invalidate: ({ queryKey }) => client.invalidateQueries({ queryKey }),
    answer({ which, count }) {
      const request = take(which)
      request?.resolve({ answer: request.name, count })
    },
    fail({ which }) {
      const request = take(which)
      request?.reject(request.name)
    },
    online: ({ isOn }) => void setOnline(isOn),
    visible: ({ isOn }) => setVisible(isOn),
    async clear() {
      for (const [slot, place] of slots.entries()) if (!place?.leave) delete slots[slot]
      const wasBusy = slots.some(
        ({ observer }) => observer.getCurrentResult().fetchStatus !== 'idle',
      )
      client.clear()
      // A stopped fetch causes a render, which stays with the cleared queries. Then comes one of the app's.
      for (let renders = wasBusy ? 2 : 0; renders; renders--) {
        await sleep(0)
        slots.forEach(({ observer, options }) => observer.setOptions(options))
      }
    },
    wait: () => {},
  }

  const seen = []
  for (const [index, each] of program.entries()) {
    actions[each.type](each, index)?.then(() => settled.push(index))
    await pass(each.ms ?? 3)
    seen.push({
      after: index,
      asked: { ...asked },
      settled: settled.toSorted(),
      cached: KEYS.map((key) => client.getQueryData(key)),
      shown: slots.map(({ observer, leave, paging }) =>
        (leave ? (paging ? PAGE_FIELDS : QUERY_FIELDS) : []).map(
          (field) => observer.getCurrentResult()[field],
        ),
      ),
    })
  }
  slots.forEach(({ leave }) => leave?.())
  client.unmount()
  restoreNetwork(core)
  vi.restoreAllMocks()
  vi.clearAllTimers()
  return seen
}

test('a program shows the same states on both entries', async () => {
  const [[, lite], [, main]] = cores
  await fc.assert(
    fc.asyncProperty(steps, async (program) => {
      const [onLite, onMain] = [await play(lite, program), await play(main, program)]
      onLite.forEach((seen, index) => expect(seen).toEqual(onMain[index]))
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 100) },
  )
})
