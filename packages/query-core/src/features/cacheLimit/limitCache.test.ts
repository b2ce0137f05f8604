import { beforeEach, expect, test } from 'vitest'
import { answer, pass } from '../../../../../tests/support/time'
import { remote, submit } from '../../../../../tests/support/writes'
import { AutoSyncObserver, limitCache, QueryClient, QueryObserver } from '../../index'

let client: QueryClient
beforeEach(() => void (client = new QueryClient()))

const write = (keys: string) => [...keys].forEach((key) => client.setQueryData([key], key))

async function keys(ms = 0) {
  await pass(ms)
  return client
    .getQueryCache()
    .getAll()
    .map(({ queryKey }) => queryKey[0])
    .join('')
}

test('drops the least recently read, written or observed, from the start', async () => {
  write('abcde')
  limitCache(client, { maxQueries: 4 })
  expect(await keys()).toBe('bcde')
  client.getQueryData(['b'])
  write('c')
  new QueryObserver(client, { queryKey: ['d'], enabled: false }).subscribe(() => {})()
  write('f')
  expect(await keys()).toBe('bcdf')
  await client.ensureQueryData({ queryKey: ['b'] })
  await client.invalidateQueries()
  write('gh')
  expect(await keys()).toBe('bfgh')
})

test('keeps an observed query, and one that has been rendered and is about to be', async () => {
  limitCache(client, { maxQueries: 0 })
  const [mounted] = ['a', 'b'].map(
    (key) => new QueryObserver(client, { queryKey: [key], enabled: false }),
  )
  expect(await keys(500)).toBe('ab')
  const stop = mounted!.subscribe(() => {})
  expect(await keys(500)).toBe('a')
  stop()
  expect(await keys()).toBe('')
})

test('keeps a query until its fetch has ended', async () => {
  limitCache(client, { maxQueries: 0 })
  const fetched = client.query({ queryKey: ['a'], queryFn: answer('data', 5000) })
  expect(await keys(4999)).toBe('a')
  expect(await keys(1)).toBe('')
  expect(await fetched).toBe('data')
})

test('keeps a query until its layer has gone', async () => {
  write('ab')
  const mutationFn = remote()
  submit(client, { mutationFn, optimistic: (_: unknown, patch: any) => patch(['a'], () => 'mine') })
  limitCache(client, { maxQueries: 0 })
  expect([await keys(5000), client.getQueryData(['a'])]).toEqual(['a', 'mine'])
  await mutationFn.answer(0)
  expect(await keys()).toBe('')
})

test('keeps a query whose draft has outlived its editor', async () => {
  write('a')
  const editor = new AutoSyncObserver<any>(client, {
    queryOptions: { queryKey: ['a'], staleTime: Infinity },
    mutationOptions: { mutationFn: remote() },
  })
  const close = editor.subscribe(() => {})
  editor.setDraft('mine')
  close()
  limitCache(client, { maxQueries: 0 })
  expect([await keys(5000), editor.getCurrentResult().draft]).toEqual(['a', 'mine'])
  editor.discard()
  expect(await keys(2000)).toBe('')
})

test('a later limit replaces an earlier one, holds after clear, and can be lifted', async () => {
  const liftFirst = limitCache(client, { maxQueries: 1 })
  const lift = limitCache(client, { maxQueries: 2 })
  liftFirst()
  write('xy')
  client.clear()
  write('abc')
  expect(await keys()).toBe('bc')
  write('d')
  lift()
  expect(await keys()).toBe('bcd')
})

test.each([undefined, 100, { maxQueries: -1 }, { maxQueries: NaN }, { maxQueries: null }])(
  'refuses %j',
  (options: any) => expect(() => limitCache(client, options)).toThrow('limitCache takes'),
)
