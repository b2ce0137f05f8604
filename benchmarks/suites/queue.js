import {
  MutationObserver,
  noop,
  onlineManager,
  optimisticCreate,
  QueryClient,
  QueryObserver,
} from '@freshet/query-core'
import { persistClient } from '@freshet/query-persist'
import { nextTask, taskOf, times } from './work.js'

const queryKey = ['rows']
const mutationKey = ['add']

/** In memory, so that the figures are the library's own and not a disk's. */
function memoryStorage() {
  const items = new Map()
  return {
    keys: () => items.keys(),
    getItem: (key) => items.get(key),
    setItem: (key, text) => items.set(key, text),
    removeItem: (key) => items.delete(key),
  }
}

async function openPage(storage) {
  const client = new QueryClient()
  let lastId = 0
  // Each answer comes in a task of its own, and has fields that the shown row lacks.
  const mutationFn = ({ title }) => nextTask().then(() => ({ ...taskOf(++lastId), title }))
  client.setMutationDefaults(mutationKey, optimisticCreate({ queryKey, mutationFn, durable: true }))
  const persistence = persistClient(client, { name: 'bench', storage, onError: noop })
  await persistence.restored
  const list = new QueryObserver(client, { queryKey, initialData: [], staleTime: Infinity })
  const unsubscribe = list.subscribe(noop)
  const settle = () => nextTask().then(persistence.flush)

  return {
    rows: () => list.getCurrentResult().data,
    settle,
    async queue(count) {
      for (let i = 0; i < count; i++)
        new MutationObserver(client, { mutationKey }).mutate({ title: `Task ${i}` }).catch(noop)
      await settle()
    },
    async send() {
      onlineManager.setOnline(true)
      await client.resumePausedMutations()
      await settle()
    },
    close: () => settle().then(() => (unsubscribe(), persistence.stop(), nextTask())),
  }
}

async function offlinePage(storage = memoryStorage()) {
  onlineManager.setOnline(false)
  return openPage(storage)
}

async function queuing(count) {
  const page = await offlinePage()
  return { run: () => page.queue(count).then(() => page.rows().length), end: page.close }
}

async function restoring(count) {
  const storage = memoryStorage()
  const before = await offlinePage(storage)
  await before.queue(count)
  await before.close()
  let page
  return {
    run: async () => ((page = await openPage(storage)), await page.settle(), page.rows().length),
    end: () => page.close(),
  }
}

async function sending(count) {
  const page = await offlinePage()
  await page.queue(count)
  return { run: () => page.send().then(() => page.rows().at(-1).id), end: page.close }
}

/** No library: the copies of an immutable list that each step cannot do without. */
const growing = (count) => ({
  run: () => times(count, taskOf).reduce((rows, row) => rows.concat([row]), []).length,
})

/** The list on screen, and the confirmed one that grows beneath it. */
function confirming(count) {
  const rows = times(count, taskOf)
  let [shown, confirmed] = [rows, []]
  function confirm(row, i) {
    shown = shown.with(i, row)
    confirmed = confirmed.concat([row])
  }
  return { run: () => (rows.forEach(confirm), confirmed.length) }
}

/** Each step, and the copying that it holds. A restore builds its list once. */
const STEPS = {
  queue: [queuing, growing],
  restore: [restoring],
  send: [sending, confirming],
}

/** No other library does this work, so each step must give the number of its writes. */
const checked = (setUp, count) => async () => {
  const { run, end } = await setUp(count)
  async function runChecked() {
    const left = await run()
    if (left !== count) throw new Error(`Of ${count} writes, ${left} are left.`)
  }
  return { run: runChecked, end }
}

export const queue = Object.fromEntries(
  Object.entries(STEPS).flatMap(([step, [work, copying]]) =>
    [1000, 10_000].flatMap((count) => {
      const name = `${step} ${count.toLocaleString('en')}`
      return [
        [name, checked(work, count)],
        ...(copying ? [[`${name}: the copying alone`, checked(copying, count)]] : []),
      ]
    }),
  ),
)
