import { MutationObserver, QueryObserver } from '@freshet/query-core'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { memoryStorage, openTab, restoredTab } from '../../../tests/support/storage'
import { answer, pass, sleep } from '../../../tests/support/time'

let storage: ReturnType<typeof memoryStorage>

beforeEach(async () => {
  storage = memoryStorage()
  const tab = await restoredTab(storage)
  const firstPage = Array.from({ length: 250 }, (_, i) => `filler ${i}`)
  for (const key of ['a', ...firstPage, 'slow']) tab.client.setQueryData([key], 'stored')
  await tab.close()
  await pass(1)
})

/** A tab whose screen shows one query, and whose restore takes a second. */
function openSlowly(options = {}, tabOptions = {}) {
  const getItem = (key: string) =>
    key.includes('filler')
      ? storage.getItem(key)
      : sleep(key.includes('slow') ? 1000 : 5).then(() => storage.getItem(key))
  const tab = openTab({ ...storage, getItem }, tabOptions)
  const queryFn = answer('fetched')
  const shown = []
  const observer = new QueryObserver(tab.client, {
    queryKey: ['a'],
    queryFn,
    staleTime: 60_000,
    ...options,
  })
  const leave = observer.subscribe(({ data }) => data === shown.at(-1) || shown.push(data))
  onTestFinished(leave)
  const onRestored = vi.fn(() => tab.client.getQueryData(['slow']))
  void tab.restored.then(onRestored)
  return { ...tab, queryFn, shown, leave, onRestored }
}

test('a screen has its data before the rest is read, and `restored` waits for all', async () => {
  const { shown, queryFn, onRestored, client } = openSlowly()
  await pass(100)
  expect([shown, client.isFetching()]).toEqual([['stored'], 0])
  expect(onRestored).not.toHaveBeenCalled()
  await pass(1000)
  expect(onRestored).toHaveReturnedWith('stored')
  expect(queryFn).not.toHaveBeenCalled()
})

test.each([
  ['stale', { staleTime: 0 }, {}, ['stored', 'fetched']],
  ['missing', { queryKey: ['new'] }, {}, ['fetched']],
  ['expired', {}, { maxAge: 0 }, ['fetched']],
  ['of another version', {}, { version: 2 }, ['fetched']],
  ["another owner's", {}, { owner: 'other' }, ['fetched']],
])('a query whose record is %s is fetched at once', async (_, options, tabOptions, expected) => {
  const { shown } = openSlowly(options, tabOptions)
  await pass(100)
  expect(shown).toEqual(expected)
  await pass(1000)
  expect(shown).toEqual(expected)
})

test.each(['write', 'failed', 'draft'])(
  'a stored %s has every query wait for all',
  async (kind) => {
    storage.items.set(`freshet["app",null]${kind}:1`, 'any')
    const { shown } = openSlowly()
    await pass(900)
    expect(shown).toEqual([])
    await pass(300)
    expect(shown).toEqual(['stored'])
  },
)

test('an invalidation from before a query was asked for still makes its record stale', async () => {
  const { client } = openSlowly({ queryKey: ['other'] })
  void client.invalidateQueries({ queryKey: ['a'] })
  const fetched = client.fetchQuery({ queryKey: ['a'], queryFn: answer('new'), staleTime: 60_000 })
  await pass(1200)
  expect(await fetched).toBe('new')
})

test('a query that was read ahead is not invalidated a second time', async () => {
  const { client, shown } = openSlowly()
  await pass(100)
  void client.invalidateQueries()
  await pass(1000)
  expect(shown).toEqual(['stored', 'fetched'])
  expect(['a', 'slow'].map((key) => client.getQueryState([key]).isInvalidated)).toEqual([
    false,
    true,
  ])
})

test.each([
  ['removed', (client) => client.removeQueries({ queryKey: ['a'] }), []],
  ['cleared', (client) => client.clear(), []],
  ['changed and collected', (client) => client.setQueryData(['a'], 'changed'), ['changed']],
])('the old record of a query that was read ahead and %s stays away', async (_, change, kept) => {
  const tab = openSlowly({ gcTime: 10 })
  await pass(100)
  change(tab.client)
  tab.leave()
  await pass(1200)
  expect(tab.client.getQueryData(['a'])).toBeUndefined()
  const next = await restoredTab(storage)
  expect(next.client.getQueriesData({ queryKey: ['a'] }).map(([, data]) => data)).toEqual(kept)
})

test('nothing is shown of an owner who signs out while the record is being read', async () => {
  const { client, shown, clear } = openSlowly()
  await pass(2)
  void clear()
  await pass(1200)
  expect([shown, client.getQueriesData({})]).toEqual([[], []])
})

test('a write that ends during a long restore is not laid on a record that may have it', async () => {
  const { client, shown } = openSlowly({ queryKey: ['slow'] })
  await pass(100)
  void new MutationObserver(client, {
    mutationFn: answer('ok'),
    optimistic: (_, patch) => patch(['slow'], (text) => `${text} and written`),
  }).mutate()
  await pass(3000)
  expect(shown).toEqual(['fetched'])
})

test('data that is replaced while it waits for the restore is never stored', async () => {
  const { client } = openSlowly()
  for (const data of ['outdated', 'newest']) {
    client.setQueryData(['b'], data)
    await pass(100)
  }
  await pass(1000)
  const stored = storage.setItem.mock.calls.map(([, text]) => /outdated|newest/.exec(text)?.[0])
  expect(stored.filter(Boolean)).toEqual(['newest'])
})

test('data that comes during a restore outlasts its record, though the clock was set back', async () => {
  vi.setSystemTime(Date.now() - 500)
  const { client } = openSlowly()
  client.setQueryData(['slow'], 'newer')
  await pass(1200)
  expect(client.getQueryData(['slow'])).toBe('newer')
})
