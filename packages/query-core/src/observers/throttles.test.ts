import { beforeEach, expect, test } from 'vitest'
import { counter, pass } from '../../../../tests/support/time'
import { watch } from '../../../../tests/support/writes'
import { QueryClient } from '../index'

let client: QueryClient
let queryFn: ReturnType<typeof counter>

beforeEach(() => {
  client = new QueryClient()
  queryFn = counter()
})

const mount = (options: object) =>
  watch(client, { queryKey: ['a'], queryFn, staleTime: 0, ...options })
async function fetchesAfter(action: () => unknown, ms = 10) {
  action()
  await pass(ms)
  return queryFn.mock.calls.length
}
const focus = () => client.getQueryCache().onFocus()

test('focusThrottleInterval spaces the refetches on focus, and no others', async () => {
  const options = { focusThrottleInterval: 1000 }
  expect(await fetchesAfter(() => [mount(options), mount(options)])).toBe(1)
  expect(await fetchesAfter(focus, 980)).toBe(2)
  expect(await fetchesAfter(focus)).toBe(2)
  expect(await fetchesAfter(() => mount(options))).toBe(3)
  expect(await fetchesAfter(focus)).toBe(4)
})

test('dedupingInterval holds back mounts, focus, reconnects and polls', async () => {
  const options = { dedupingInterval: 1000, refetchInterval: 300, refetchOnMount: 'always' }
  await fetchesAfter(() => mount(options))
  const occasions = () => [mount(options), focus(), client.getQueryCache().onOnline()]
  expect(await fetchesAfter(occasions, 999)).toBe(1)
  await pass(1)
  expect(await fetchesAfter(focus)).toBe(2)
})

test('dedupingInterval never loses an invalidation or a refetch by hand', async () => {
  const options = { dedupingInterval: 1000 }
  const { observer } = mount(options)
  await pass(10)
  expect(await fetchesAfter(observer.refetch)).toBe(2)
  observer.destroy()
  await client.invalidateQueries()
  expect(await fetchesAfter(() => mount(options))).toBe(3)
})
