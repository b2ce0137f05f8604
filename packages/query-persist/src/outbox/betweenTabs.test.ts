// Races between tabs, as the combined simulation found them.
import {
  onlineManager,
  optimisticCreate,
  optimisticUpdate,
  OutboxObserver,
  registerMutations,
} from '@freshet/query-core'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { FakeChannel, memoryStorage, openTab, restoredTab } from '../../../../tests/support/storage'
import { pass, sleep } from '../../../../tests/support/time'
import { remote, submit, watch } from '../../../../tests/support/writes'
import { syncTabs } from '../index'

const queryKey = ['rows']
let storage: ReturnType<typeof memoryStorage>
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  vi.stubGlobal('BroadcastChannel', FakeChannel)
  storage = memoryStorage()
  mutationFn = remote()
})

/** `faults` replace methods of the storage, in this tab alone. */
async function open(faults = {}, options = {}) {
  const add = optimisticCreate({
    mutationKey: ['add'],
    queryKey,
    mutationFn,
    durable: true,
    ...options,
  })
  const tab = await restoredTab({ ...storage, ...faults }, {}, (client) =>
    registerMutations(client, [add]),
  )
  const { client } = tab
  if (!client.getQueryData(queryKey)) client.setQueryData(queryKey, [])
  onTestFinished(syncTabs(client, { name: 'app', onError() {} }))
  const observer = new OutboxObserver(client)
  return {
    ...tab,
    outbox: () => observer.getCurrentResult(),
    rows: () => client.getQueryData<any[]>(queryKey)!,
    add: (row: object, options = {}) => submit(client, { mutationKey: ['add'], ...options }, row),
  }
}

const never = () => new Promise(() => {})

test('a write leaves the screen with the creation that it needs, even while it is being stored', async () => {
  const tab = await open({ setItem: never })
  tab.add({ text: 'parent' }, { durable: false })
  tab.add({ parent: tab.rows()[0].id })
  await mutationFn.refuse(0)
  expect(tab.rows()).toEqual([])
})

test('tabs that have each folded in a write that the other lacks ask the server', async () => {
  const tabs = [await open(), await open()]
  const both = [{ id: 1 }, { id: 2 }]
  for (const tab of tabs) watch(tab.client, { queryKey, queryFn: () => both })
  mutationFn.mockImplementation(async ({ n }) => ({ id: n }))
  tabs.forEach((tab, i) => tab.add({ n: i + 1 }, { durable: false }))
  await pass(1000)
  expect(tabs.map((tab) => tab.rows())).toEqual([both, both])
})

test('a fetch does not double a write that another tab is sending', async () => {
  const [tab, other] = [await open(), await open()]
  // Here the copy does not get its turn, so only word from the sender can tell that it has left.
  submit(other.client, { mutationFn: never, scope: { id: 'a' } })
  await pass(1)
  tab.add({ text: 'a' }, { scope: { id: 'a' } })
  await pass(1)
  void other.client.prefetchQuery({ queryKey, queryFn: () => [{ id: 1, text: 'a' }] })
  await pass(1)
  expect([mutationFn.mock.calls.length, other.rows().length]).toEqual([1, 1])
})

test('a write that has ended leaves storage, though its sender never gets to remove it', async () => {
  const [tab] = [await open({ removeItem: never }), await open()]
  tab.add({ text: 'a' })
  await pass(1)
  expect(storage.ofKind('write')).toHaveLength(1)
  await mutationFn.answer(0, { id: 1 })
  expect(storage.ofKind('write')).toEqual([])
})

test('the retries of a shared fetch leave no listeners on its signal', async () => {
  const added = vi.spyOn(AbortSignal.prototype, 'addEventListener')
  const removed = vi.spyOn(AbortSignal.prototype, 'removeEventListener')
  const { client } = await open()
  const queryFn = vi.fn((_: any) => Promise.reject(new Error('down')))
  await Promise.all([
    client.prefetchQuery({ queryKey, queryFn, retry: 20, retryDelay: 1 }),
    pass(100),
  ])
  const { signal } = queryFn.mock.lastCall![0]
  const onSignal = (spy: typeof added) => spy.mock.contexts.filter((each) => each === signal).length
  expect([queryFn.mock.calls.length, onSignal(added) - onSignal(removed)]).toEqual([21, 0])
})

test('a retry survives the late removal that goes with another tab’s record of the failure', async () => {
  const tab = await open()
  tab.add({ text: 'a' })
  await mutationFn.refuse(0)
  tab.outbox().failed[0]!.retry()
  await pass(1)
  await tab.close()
  storage.items.delete(storage.ofKind('write')[0]!)
  expect((await open()).outbox().failed).toMatchObject([{ variables: { text: 'a' } }])
})

test('a write that each tab cancels along with its creation runs its callbacks once', async () => {
  const { postMessage } = FakeChannel.prototype
  vi.spyOn(FakeChannel.prototype, 'postMessage').mockImplementation(function (
    this: FakeChannel,
    data,
  ) {
    setTimeout(() => postMessage.call(this, data), 1)
  })
  const onError = vi.fn()
  const [tab] = [await open({}, { onError }), await open({}, { onError })]
  tab.add({ text: 'parent' }, { undoTimeout: 100 })
  tab.add({ text: 'child', parent: tab.rows()[0].id })
  await pass(10)
  tab.outbox().pending[0]!.discard()
  await pass(5000)
  expect(onError.mock.calls.map(([, { text }]) => text).sort()).toEqual(['child', 'parent'])
})

test('a write is not failed by a tab that lacks its creation, which storage refused', async () => {
  const setItem = (key: string, text: string) =>
    text.includes('"refused"') ? Promise.reject(new Error('disk')) : storage.setItem(key, text)
  const [tab, other] = [await open({ setItem }), await open()]
  tab.add({ text: 'refused' })
  await pass(1)
  tab.add({ parent: tab.rows()[0].id })
  await pass(100)
  expect(other.outbox()).toMatchObject({ pending: [{}], failed: [] })
  await mutationFn.answer(0, { id: 7 })
  expect(mutationFn.mock.lastCall![0]).toEqual({ parent: 7 })
})

test.each(['write', 'write|failed'])(
  'other tabs learn of a failed edit, though storage at first refused the record: %s',
  async (kinds) => {
    let isFailing = false
    const setItem = (key: string, text: string) =>
      isFailing && key.match(`](${kinds}):`)
        ? Promise.reject(new Error('disk'))
        : storage.setItem(key, text)
    const [tab, other] = [await open({ setItem }), await open()]
    tab.add({ text: 'first' })
    await mutationFn.refuse(0)
    isFailing = true
    tab.outbox().failed[0]!.retry({ text: 'edited' })
    await mutationFn.refuse(1)
    isFailing = false
    await pass(5000)
    expect(other.outbox().failed).toMatchObject([{ variables: { text: 'edited' } }])
  },
)

test('a write that is discarded while its failure is being stored runs its callbacks once', async () => {
  const onError = vi.fn()
  const setItem = (key: string, text: string) =>
    new Promise((resolve) => setTimeout(resolve, 5)).then(() => storage.setItem(key, text))
  const tab = await open({}, { onError })
  const sender = await open({ setItem }, { onError, networkMode: 'always' })
  onlineManager.setOnline(false)
  tab.add({ text: 'a' })
  await pass(100)
  await mutationFn.refuse(0)
  sender.outbox().failed[0]!.discard()
  await pass(5000)
  expect(onError).toHaveBeenCalledTimes(1)
})

test('a retry whose record a late failure has removed is still sent by another tab', async () => {
  const [tab, other] = [await open(), await open()]
  tab.add({ text: 'a' })
  await mutationFn.refuse(0)
  onlineManager.setOnline(false)
  tab.outbox().failed[0]!.retry()
  await pass(1)
  await tab.close()
  storage.items.delete(storage.ofKind('write')[0]!)
  onlineManager.setOnline(true)
  await pass(5000)
  expect([mutationFn.mock.calls.length, other.outbox().pending.length]).toEqual([2, 1])
})

test('a failed write stays failed after a reload, though one of its ids has become known', async () => {
  const first = await open()
  for (const id of 'ab') first.add({ text: id }, { scope: { id } })
  first.add({ parents: first.rows().map(({ id }) => id) })
  await mutationFn.refuse(0)
  await mutationFn.answer(1, { id: 7 })
  await first.close()
  const { client, outbox } = await open()
  expect([outbox().failed.length, client.isMutating()]).toEqual([2, 0])
})

test('a fetch does not double a write that was being sent before a reload, and now waits', async () => {
  const first = await open()
  first.add({ text: 'a' })
  await pass(1)
  await first.close()
  onlineManager.setOnline(false)
  const tab = await open()
  const queryFn = () => [{ id: 1, text: 'a' }]
  void tab.client.prefetchQuery({ queryKey, queryFn, networkMode: 'always' })
  await pass(1)
  expect(tab.rows()).toHaveLength(1)
})

/** Ranks rise within a page, and the tabs of `open` share theirs. This one has modules of its own. */
async function openApart(faults = {}) {
  vi.resetModules()
  const core = await import('@freshet/query-core')
  const { persistClient } = await import('../index')
  const client = new core.QueryClient()
  core.onlineManager.setOnline(false)
  onTestFinished(
    persistClient(client, { name: 'app', storage: { ...storage, ...faults }, onError() {} }).stop,
  )
  return (mutationKey: string[], variables: any) =>
    void new core.MutationObserver(client, { mutationKey, durable: true, mutationFn })
      .mutate(variables)
      .catch(() => {})
}

test('another tab’s edit of a new item shows once its id is known, though the clock was set back', async () => {
  const tab = await open()
  const edit = optimisticUpdate({ mutationKey: ['edit'], queryKey, mutationFn: remote() })
  registerMutations(tab.client, [edit])
  const submitApart = await openApart()
  tab.add({ text: 'new' }, { durable: false })
  await pass(1)
  vi.setSystemTime(Date.now() - 60_000)
  submitApart(['edit'], { id: 7, text: 'edited' })
  await pass(1)
  await mutationFn.answer(0, { id: 7, text: 'new' })
  expect(tab.rows()).toEqual([{ id: 7, text: 'edited' }])
})

describe('with the clock set back over a reload, a write submitted during the restore', () => {
  async function submitInNewPage(faults = {}, { setBack = 60_000, submitAfter = 0 } = {}) {
    const other = await open()
    onlineManager.setOnline(false)
    other.add({ text: 'old' })
    await pass(1)
    vi.setSystemTime(Date.now() - setBack)
    const submitApart = await openApart(faults)
    if (submitAfter) await pass(submitAfter)
    submitApart(['add'], { text: 'new' })
    await pass(500)
    return other
  }
  const textsIn = (tab: any) => tab.outbox().pending.map(({ variables }: any) => variables.text)
  const slowToRead = (kind: string, wait: () => Promise<unknown>) => ({
    getItem: (key: string) =>
      key.includes(`]${kind}:`) ? wait().then(() => storage.getItem(key)) : storage.getItem(key),
  })

  test('is behind the older ones in another tab', async () => {
    expect(textsIn(await submitInNewPage())).toEqual(['old', 'new'])
  })

  test('is behind them, though the clock has caught up by the time that they are read', async () => {
    // Past the ranks that other tests have left.
    vi.setSystemTime(Date.now() + 86_400_000)
    const faults = slowToRead('write', () => sleep(100))
    expect(textsIn(await submitInNewPage(faults, { setBack: 50 }))).toEqual(['old', 'new'])
  })

  test('is stored behind them, even if the restore never ends', async () => {
    // These are read after the writes.
    storage.items.set('freshet["app",null]attempt:a', 'unread')
    await submitInNewPage(slowToRead('attempt', never))
    expect(textsIn(await open())).toEqual(['old', 'new'])
  })

  test.each([0, 10])(
    'after %i ms is behind them from the first time that it is stored',
    async (submitAfter) => {
      storage.items.set('freshet["app",null]attempt:a', 'unread')
      // The page dies as soon as it has stored anything.
      const setItem = (key: string, text: string) => storage.setItem(key, text).then(never)
      const faults = { ...slowToRead('attempt', () => sleep(100)), setItem }
      await submitInNewPage(faults, { submitAfter })
      expect(textsIn(await open())).toEqual(['old', 'new'])
    },
  )
})

test.each([
  ['stop', 1],
  ['clear', 0],
] as const)(
  'a write that waits for the first read and meets %s() leaves %i records',
  async (end, count) => {
    onlineManager.setOnline(false)
    const tab = openTab({ ...storage, keys: () => sleep(10).then(storage.keys) })
    submit(tab.client, { mutationKey: ['add'], durable: true, mutationFn }, {})
    await pass(1)
    void tab[end]()
    await pass(500)
    expect(storage.ofKind('write')).toHaveLength(count)
  },
)

test('a write that its tab did not live to announce goes before those of the next page', async () => {
  const other = await open()
  onlineManager.setOnline(false)
  vi.stubGlobal(
    'BroadcastChannel',
    class extends FakeChannel {
      override postMessage() {}
    },
  )
  const first = await open()
  first.add({ text: 'old' })
  await pass(1)
  await first.close()
  vi.stubGlobal('BroadcastChannel', FakeChannel)
  const next = await open()
  next.add({ text: 'new' })
  await pass(1)
  expect(other.rows().map(({ text }) => text)).toEqual(['old', 'new'])
})

test('a failed write counts as stored, though its pending record cannot be removed', async () => {
  const removeItem = () => Promise.reject(new Error('disk'))
  const setItem = (key: string, text: string) =>
    text === '2|' ? removeItem() : storage.setItem(key, text)
  const tab = await open({ removeItem, setItem })
  tab.add({ text: 'a' })
  await mutationFn.refuse(0)
  expect([tab.outbox().failed[0]!.isStored, tab.problems.map(({ code }) => code)]).toEqual([
    true,
    ['refused'],
  ])
})

test('a write that a tab cancels as soon as it has restored it runs its callbacks once', async () => {
  vi.stubGlobal(
    'BroadcastChannel',
    class extends FakeChannel {
      override postMessage(data: unknown) {
        setTimeout(() => super.postMessage(data), 5)
      }
    },
  )
  const onSettled = vi.fn()
  onlineManager.setOnline(false)
  const first = await open({}, { onSettled })
  first.add({ text: 'a' })
  await pass(100)
  const second = await open({}, { onSettled })
  void second.client.cancelMutations()
  await pass(2000)
  expect(onSettled).toHaveBeenCalledTimes(1)
})

test('a write that another tab makes and ends during a restore is not laid on a record that has it', async () => {
  const first = await open()
  await pass(100)
  const add = {
    mutationKey: ['add'],
    mutationFn,
    durable: true,
    optimistic: (row: any, patch: any) => patch(queryKey, (rows: any[]) => [...rows, row]),
  }
  const keys = () => sleep(100).then(storage.keys)
  const { client } = openTab({ ...storage, keys }, {}, (it) => registerMutations(it, [add]))
  const { seen } = watch(client, { queryKey, queryFn: never })
  first.add({ text: 'a' })
  await mutationFn.answer(0, { id: 1, text: 'a' })
  await pass(2000)
  expect(seen).toEqual([[{ text: 'a' }]])
})

test('a tab that reads a list just before a write is stored in it does not stay without that write', async () => {
  const first = await open()
  first.add({ text: 'a' })
  await pass(100)
  const getItem = (key: string) =>
    storage.getItem(key).then((text) => sleep(key.includes(']query:') ? 100 : 0).then(() => text))
  const { client } = openTab({ ...storage, getItem })
  const row = { id: 1, text: 'a' }
  await pass(10)
  await mutationFn.answer(0, row)
  await pass(2000)
  const { seen } = watch(client, { queryKey, queryFn: async () => [row] })
  await pass(1)
  expect(seen.at(-1)).toEqual([row])
})
