import {
  onlineManager,
  optimisticCreate,
  optimisticDelete,
  registerMutations,
} from '@freshet/query-core'
import { beforeEach, expect, test, vi } from 'vitest'
import { FakeChannel, memoryStorage, restoredTab } from '../../../tests/support/storage'
import { pass, sleep } from '../../../tests/support/time'
import { remote, submit } from '../../../tests/support/writes'

let storage: ReturnType<typeof memoryStorage>
let mutationFn: ReturnType<typeof remote>
/** What a crash would have left, after each change to storage. */
let moments: Array<Map<string, string>>

beforeEach(() => {
  vi.stubGlobal('BroadcastChannel', FakeChannel)
  storage = memoryStorage()
  mutationFn = remote()
  moments = []
})

function open(store: unknown) {
  const shared = { queryKey: ['rows'], mutationFn, durable: true }
  const add = optimisticCreate({
    ...shared,
    mutationKey: ['add'],
    optimistic: (_, patch) => patch<number>(['count'], (count) => count + 1),
  })
  const remove = optimisticDelete({ ...shared, mutationKey: ['remove'] })
  return restoredTab(store, {}, (client) => registerMutations(client, [add, remove]))
}

function recorded(delay: number) {
  const later = (change: () => unknown) =>
    sleep(delay).then(() => (change(), moments.push(new Map(storage.items))))
  return {
    ...storage,
    setItem: (key: string, text: string) => later(() => storage.items.set(key, text)),
    removeItem: (key: string) => later(() => storage.items.delete(key)),
  }
}

async function openWithData(store: unknown) {
  const tab = await open(store)
  tab.client.setQueryData(['rows'], [{ id: 1, text: 'first' }])
  tab.client.setQueryData(['count'], 1)
  await pass(200)
  return tab
}

/** The different screens that an offline start shows after those crashes. */
async function screensAfterCrashes() {
  vi.stubGlobal('BroadcastChannel', undefined)
  onlineManager.setOnline(false)
  const screens = new Set<string>()
  for (const items of moments.splice(0)) {
    const { client, stop } = await open(memoryStorage(items))
    const texts = client.getQueryData<any[]>(['rows'])!.map(({ text }) => text)
    screens.add(`${texts} of ${client.getQueryData(['count'])}`)
    stop()
  }
  return [...screens]
}

test.each([
  ['alone', false],
  ['beside a tab whose storage is quicker', true],
])('whenever a tab dies %s, an accepted write shows once in each query', async (_, hasOther) => {
  const { client } = await openWithData(recorded(10))
  if (hasOther) await open(recorded(1))
  submit(client, { mutationKey: ['add'] }, { text: 'new' })
  await pass(200)
  moments = []
  await mutationFn.answer(0, { id: 2, text: 'new' })
  await pass(2000)
  expect(storage.ofKind('write')).toEqual([])
  expect(await screensAfterCrashes()).toEqual(['first,new of 2'])
})

test('so do writes that are accepted while the data of an earlier one is being stored', async () => {
  const { client } = await openWithData(recorded(10))
  const texts = ['a', 'b', 'c']
  for (const text of texts) submit(client, { mutationKey: ['add'], scope: { id: text } }, { text })
  await pass(200)
  moments = []
  for (const [i, text] of texts.entries()) {
    await mutationFn.answer(i, { id: i + 2, text })
    await pass(3)
  }
  await pass(2000)
  expect(storage.ofKind('write')).toEqual([])
  expect(await screensAfterCrashes()).toEqual(['first,a,b,c of 4'])
})

test('a deleted item does not stay in storage', async () => {
  const { client } = await openWithData(storage)
  submit(client, { mutationKey: ['remove'] }, 1)
  await mutationFn.answer(0)
  await pass(2000)
  expect([...storage.items.values()].join()).not.toContain('first')
})

test('a sign-out while a write waits for its data to be stored leaves nothing', async () => {
  const { client, clear } = await openWithData(recorded(10))
  submit(client, { mutationKey: ['add'] }, { text: 'new' })
  await pass(200)
  client.setQueryData(['count'], 5)
  await pass(51)
  await mutationFn.answer(0, { id: 2, text: 'new' })
  void clear()
  await pass(2000)
  expect([...storage.items.keys()]).toEqual([])
})
