import {
  focusManager,
  HttpError,
  onlineManager,
  optimisticCreate,
  optimisticDelete,
  optimisticUpdate,
  OutboxObserver,
  QueryClient,
  registerMutations,
} from '@freshet/query-core'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { FakeChannel, memoryStorage, openTab, restoredTab } from '../../../../tests/support/storage'
import { pass } from '../../../../tests/support/time'
import { remote, submit, watch } from '../../../../tests/support/writes'
import { persistClient, syncTabs } from '../index'

const queryKey = ['rows']
let storage: ReturnType<typeof memoryStorage>
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  vi.stubGlobal('BroadcastChannel', FakeChannel)
  storage = memoryStorage()
  mutationFn = remote()
})

const register = (client: QueryClient, options = {}) => {
  const shared = { queryKey, mutationFn, durable: true, retryDelay: 1000, ...options }
  registerMutations(client, [
    optimisticCreate({ ...shared, mutationKey: ['add'] }),
    optimisticDelete({ ...shared, mutationKey: ['remove'] }),
  ])
}
function controls(tab: ReturnType<typeof openTab>) {
  const { client } = tab
  const observer = new OutboxObserver(client)
  return {
    ...tab,
    outbox: () => observer.getCurrentResult(),
    rows: () => client.getQueryData<any[]>(queryKey)!,
    codes: () => tab.problems.map(({ code }) => code),
    add: (text: string, more = {}, options = {}) =>
      submit(client, { mutationKey: ['add'], ...options }, { text, ...more }),
  }
}
async function open(options = {}, persistOptions = {}) {
  const tab = await restoredTab(storage, persistOptions, (client) => register(client, options))
  if (!tab.client.getQueryData(queryKey)) tab.client.setQueryData(queryKey, [])
  return controls(tab)
}
const texts = () => mutationFn.mock.calls.map(([{ text }]) => text).join()
const failure = (status: number, headers = {}) =>
  new HttpError(`answered ${status}`, { status, headers: new Headers(headers) }, { why: 'no' })
const accepting = () =>
  mutationFn.mockImplementation(async (row) => ({ ...row, id: mutationFn.mock.calls.length }))

describe('a refused write', () => {
  async function refused(options = {}) {
    const tab = await open(options)
    mutationFn.mockRejectedValueOnce(failure(422))
    tab.add('long')
    await pass(1)
    return tab
  }

  test('is reported, and can be edited and sent after a reload', async () => {
    const first = await refused()
    expect(first.problems).toMatchObject([
      { code: 'refused', write: { variables: { text: 'long' }, isStored: true } },
    ])
    await first.close()
    const tab = await open()
    const [write] = tab.outbox().failed
    expect([write, tab.rows(), tab.problems]).toMatchObject([
      { attempts: 1, error: { status: 422, body: { why: 'no' } } },
      [],
      [],
    ])
    accepting()
    write!.retry({ text: 'short' })
    await pass(1)
    expect([
      tab.rows(),
      [...storage.items.keys()].filter((key) => !/](query|id):/.test(key)),
    ]).toEqual([[{ id: 2, text: 'short' }], []])
  })

  test('keeps its layer over a reload if it is not rolled back, even if its defaults come late', async () => {
    await (await refused({ rollbackOnError: false })).close()
    const tab = controls(await restoredTab(storage))
    register(tab.client, { rollbackOnError: false })
    expect(tab.rows()).toMatchObject([{ text: 'long' }])
    tab.outbox().failed[0]!.discard()
    await pass()
    expect([tab.rows(), storage.ofKind('failed'), texts()]).toEqual([[], [], 'long'])
  })

  test.each(['retry', 'discard'] as const)(
    'is the same in two tabs, through a %s in the other',
    async (action) => {
      const other = await open()
      const tab = await refused()
      expect(other.outbox().failed).toMatchObject([{ id: tab.outbox().failed[0]!.id, attempts: 1 }])
      accepting()
      other.outbox().failed[0]![action]()
      await pass(1)
      const rows = action === 'retry' ? [{ id: 2, text: 'long' }] : []
      for (const each of [tab, other])
        expect([each.outbox().failed, each.rows()]).toEqual([[], rows])
      expect(storage.ofKind('failed')).toEqual([])
    },
  )

  test('takes along, after a reload, the write that needs its id', async () => {
    const first = await open()
    first.add('parent')
    first.add('child', { parent: first.rows()[0].id })
    await mutationFn.refuse(0)
    await first.close()
    const tab = await open()
    accepting()
    tab.outbox().failed[0]!.retry({ text: 'edited' })
    await pass(1)
    expect(tab.rows()).toEqual([
      { id: 2, text: 'edited' },
      { id: 3, text: 'child', parent: 2 },
    ])
  })

  test('that keeps its layer loses it once a later update has set the same field', async () => {
    const edit = optimisticUpdate({
      queryKey,
      mutationKey: ['edit'],
      mutationFn,
      durable: true,
      rollbackOnError: false,
    })
    const first = await open()
    first.client.setQueryData(queryKey, [{ id: 1, text: 'old' }])
    for (const text of ['bad', 'good']) submit(first.client, edit, { id: 1, text })
    await mutationFn.refuse(0)
    await mutationFn.answer(1)
    await first.close()
    const tab = await open()
    registerMutations(tab.client, [edit])
    expect([tab.rows(), tab.outbox().failed.length]).toEqual([[{ id: 1, text: 'good' }], 1])
  })

  test('leaves the client at stop(), and stays in storage', async () => {
    const tab = await refused()
    await tab.close()
    expect([tab.outbox().failed, storage.ofKind('failed').length]).toEqual([[], 1])
  })
})

describe('a 401', () => {
  test.each<[string, (tab: any) => unknown]>([
    ['resume()', (tab) => tab.outbox().resume()],
    ['focus', () => focusManager.setFocused(true)],
    ['new defaults', (tab) => register(tab.client)],
  ])('blocks the queue, is told once, and ends with %s', async (_, wake) => {
    const tab = await open()
    mutationFn.mockRejectedValue(failure(401))
    for (const text of 'ab') tab.add(text)
    await pass(200_000)
    tab.outbox().resume()
    await pass(1)
    expect([texts(), tab.codes(), tab.rows().length]).toEqual(['a,a', ['blocked'], 2])
    expect(tab.outbox()).toMatchObject({ status: 'blocked', error: { status: 401 } })
    accepting()
    wake(tab)
    await pass(1)
    expect([texts(), tab.outbox().status]).toEqual(['a,a,a,b', 'idle'])
  })

  test('shows in every tab, and any of them can resume', async () => {
    const tabs = [await open(), await open()]
    mutationFn.mockRejectedValue(failure(401))
    tabs[0]!.add('a')
    await pass(10)
    expect(tabs.map((tab) => tab.outbox().status)).toEqual(['blocked', 'blocked'])
    accepting()
    tabs[1]!.outbox().resume()
    await pass(1)
    expect(tabs.map((tab) => tab.outbox().status)).toEqual(['idle', 'idle'])
  })

  test.each([
    ['passes byDefault on', (_: unknown, byDefault: boolean) => byDefault, 'blocked'],
    ['says no', () => false, 'idle'],
  ])('is up to an isTransient that %s', async (_, isTransient, status) => {
    const tab = await open({}, { isTransient })
    mutationFn.mockRejectedValue(failure(401))
    tab.add('a')
    await pass(1)
    expect(tab.outbox().status).toBe(status)
  })
})

test('a stored write with no function blocks after five seconds, and says what to do', async () => {
  const first = await open()
  first.add('a')
  await pass(1)
  await first.close()
  const tab = controls(await restoredTab(storage))
  await pass(4999)
  expect(tab.codes()).toEqual([])
  await pass(1)
  expect([tab.outbox().status, tab.codes()]).toEqual(['blocked', ['blocked']])
  expect(tab.problems[0].message).toMatch(/\["add"\].*registerMutations/)
  accepting()
  register(tab.client)
  await pass(1)
  expect([tab.outbox().status, texts()]).toEqual(['idle', 'a,a'])
})

test.each([
  ['a 500 for a minute', 500, {}, 61, ['refused']],
  ['a 500 as its retry says', 500, { retry: 2 }, 3, ['refused']],
  ['a 503 for ever', 503, {}, 101, ['stuck']],
])('it tries %s', async (_, status, options, attempts, codes) => {
  const tab = await open(options)
  mutationFn.mockRejectedValue(failure(status))
  tab.add('a')
  await pass(100_000)
  const { pending, failed } = tab.outbox()
  expect([[...pending, ...failed][0]!.attempts, tab.codes()]).toEqual([attempts, codes])
})

test('it waits as long as Retry-After says, even a day', async () => {
  const tab = await open()
  accepting().mockRejectedValueOnce(failure(429, { 'Retry-After': '86400' }))
  tab.add('a')
  await pass(86_399_000)
  expect(texts()).toBe('a')
  await pass(1001)
  expect(texts()).toBe('a,a')
})

describe.each([
  ['was being sent', true],
  ['had never left', false],
])('after a reload, a write that %s', (_, wasSent) => {
  async function reloadInto(status: number, write: (tab: any) => unknown) {
    const first = await open()
    first.client.setQueryData(queryKey, [{ id: 1 }])
    onlineManager.setOnline(wasSent)
    write(first)
    await pass(1)
    await first.close()
    onlineManager.setOnline(true)
    mutationFn.mockRejectedValue(failure(status))
    const tab = await open()
    await pass(1)
    return tab
  }

  test(`${wasSent ? 'waits out' : 'is refused by'} a 409`, async () => {
    const tab = await reloadInto(409, (first) => first.add('a'))
    expect(tab.outbox().status).toBe(wasSent ? 'retrying' : 'idle')
    await pass(301_000)
    expect(tab.outbox().failed).toHaveLength(1)
  })

  test(`${wasSent ? 'is done' : 'fails'} with a 404 for its delete`, async () => {
    const tab = await reloadInto(404, ({ client }) =>
      submit(client, { mutationKey: ['remove'] }, 1),
    )
    expect([tab.rows().length, tab.outbox().failed.length]).toEqual(wasSent ? [0, 0] : [1, 1])
  })
})

test('writes from before persistClient are stored then', async () => {
  const client = new QueryClient()
  register(client)
  submit(client, { mutationKey: ['add'] }, { text: 'failed' })
  await mutationFn.refuse(0)
  for (const text of ['sending', 'queued']) submit(client, { mutationKey: ['add'] }, { text })
  await pass()
  submit(client, { mutationKey: ['add'] }, { text: 'same tick' })
  const persistence = persistClient(client, { name: 'app', storage, onError() {} })
  await pass(1)
  persistence.stop()
  const { pending, failed } = (await open()).outbox()
  expect([...failed, ...pending].map(({ variables }: any) => variables.text)).toEqual([
    'failed',
    'sending',
    'queued',
    'same tick',
  ])
})

test('a write that storage refused is stored when it can be', async () => {
  const tab = await open()
  await tab.flush()
  const working = storage.setItem.getMockImplementation()!
  storage.setItem.mockRejectedValue(new Error('disk'))
  onlineManager.setOnline(false)
  tab.add('a')
  await pass(1)
  expect(tab.problems).toMatchObject([{ code: 'not-stored', write: { isStored: false } }])
  storage.setItem.mockImplementation(working)
  await pass(60_000)
  expect([tab.outbox().pending[0]!.isStored, storage.ofKind('write').length]).toEqual([true, 1])
})

test('with the clock set back over a reload, the order holds and an undo window is no longer', async () => {
  const first = await open()
  first.add('old', {}, { undoTimeout: 1000 })
  await pass(1)
  await first.close()
  // As if it had been stored an hour from now.
  for (const key of storage.ofKind('write')) {
    storage.items.set(
      key,
      storage.items
        .get(key)!
        .replace(/\b\d{7}(\.\d+)?\b(?=[,\]])/g, (time) => `${+time + 3_600_000}`),
    )
  }
  accepting()
  const tab = controls(openTab(storage, {}, register))
  tab.add('new')
  await pass(1)
  expect(tab.rows().map(({ text }) => text)).toEqual(['old', 'new'])
  await pass(1000)
  expect(texts()).toBe('old,new')
})

test('a write that needs the id of a creation in one tab alone is not failed by another', async () => {
  const [tab, other] = [await open(), await open()]
  tab.add('parent', {}, { durable: false })
  tab.add('child', { parent: tab.rows()[0].id })
  await pass(10_000)
  expect(other.outbox()).toMatchObject({ pending: [{}], failed: [] })
  await mutationFn.answer(0, { id: 7, text: 'parent' })
  await tab.close()
  await pass(1)
  expect(mutationFn.mock.lastCall![0]).toEqual({ text: 'child', parent: 7 })
  expect(other.rows()).toMatchObject([{ parent: 7 }])
})

test('a write that succeeded behind a pending one is in the stored data', async () => {
  const first = await open()
  accepting()
  first.add('slow', {}, { undoTimeout: 5000, scope: { id: 'other' } })
  first.add('quick')
  await pass(1)
  await first.close()
  expect(
    (await open())
      .rows()
      .map(({ text }) => text)
      .sort(),
  ).toEqual(['quick', 'slow'])
})

test('a long queue stores its list a few times, as stale until it is empty', async () => {
  const tab = await open()
  accepting()
  for (let i = 0; i < 300; i++) tab.add('a')
  await pass(1)
  const stored = storage.setItem.mock.calls.filter(([key]) => key.includes(']query:'))
  expect(stored.length).toBeLessThan(5)
  await tab.close()
  expect((await open()).client.getQueryState(queryKey)).toMatchObject({
    data: { length: 300 },
    isInvalidated: false,
  })
})

test.each([false, true])(
  'tabs that share their data run each callback once (submitter gone: %s)',
  async (isGone) => {
    const appended: string[] = []
    async function openSharing() {
      const tab = await open({
        onSuccess(row: any, _: unknown, __: unknown, { client }: any) {
          appended.push(row.text)
          client.setQueryData(['log'], (log: string[] = []) => [...log, row.text])
        },
      })
      onTestFinished(syncTabs(tab.client, { name: 'app', onError() {} }))
      return tab
    }
    const tabs = [await openSharing(), await openSharing(), await openSharing()]
    mutationFn.mockImplementation((row) => new Promise((resolve) => setTimeout(resolve, 10, row)))
    onlineManager.setOnline(false)
    for (const [i, text] of [...'abcdefgh'].entries()) tabs[i % 2]!.add(text)
    await pass(1)
    if (isGone) await tabs.shift()!.close()
    onlineManager.setOnline(true)
    await pass(2000)
    expect(appended.toSorted().join('')).toBe('abcdefgh')
    for (const { client } of tabs) expect(client.getQueryData(['log'])).toHaveLength(8)
  },
)

test.each([
  ['is retrying', () => Promise.reject(failure(503)), 0],
  ['hangs', () => new Promise(() => {}), 10_000],
])('a write that %s holds back only the queries under it', async (_, attempt, wait) => {
  const { client, add, rows } = await open()
  client.mount()
  onTestFinished(() => client.unmount())
  mutationFn.mockImplementation(attempt)
  for (const text of 'ab') add(text)
  await pass(1)
  const stale = { staleTime: 0, refetchOnMount: false }
  watch(client, { ...stale, queryKey, queryFn: async () => [{ id: 9 }] })
  watch(client, { ...stale, queryKey: ['other'], queryFn: async () => 1, initialData: 0 })
  focusManager.setFocused(true)
  await pass(wait + 1)
  expect([client.getQueryData(['other']), rows().map(({ text }) => text)]).toEqual([1, ['a', 'b']])
})

test('a write that is made just as its parent is retried fails, and does not hold the parent up', async () => {
  const tab = await open()
  tab.add('parent')
  const [{ id }] = tab.rows()
  await mutationFn.refuse(0)
  accepting()
  tab.add('child', { parent: id })
  tab.outbox().failed[0]!.retry()
  await pass(1)
  tab.outbox().failed[0]?.retry()
  await pass(1)
  expect(tab.rows()).toEqual([
    { id: 2, text: 'parent' },
    { id: 3, text: 'child', parent: 2 },
  ])
})

test('an onMutate that awaits a write of its own queue is reported, with the remedy', async () => {
  const tab = await open()
  tab.add('outer', {}, { onMutate: () => tab.add('inner').outcome })
  await pass(30_000)
  expect(tab.problems).toMatchObject([
    { code: 'stuck', message: expect.stringContaining('scopes') },
  ])
})
