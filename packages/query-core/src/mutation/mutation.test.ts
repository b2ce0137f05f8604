import { describe, expect, test, vi } from 'vitest'
import { answer, failure, pass, sleep } from '../../../../tests/support/time'
import { dehydrate, hydrate, MutationObserver, onlineManager, QueryClient } from '../index'

const start = (client: QueryClient, options: object, variables?: unknown) =>
  new MutationObserver<unknown, Error, unknown>(client, options)
    .mutate(variables)
    .catch((error) => error)

describe('a scope', () => {
  test('runs its mutations one at a time and in order, past a failure, beside other scopes', async () => {
    const client = new QueryClient()
    const log: string[] = []
    const mutationFn = async (name: string) => {
      log.push(name)
      await sleep(10)
      if (name === 'x2') throw new Error()
    }
    for (const name of ['x1', 'x2', 'y1', 'x3'])
      void start(client, { mutationFn, scope: { id: name[0] } }, name)
    const seen = []
    for (const ms of [0, 10, 10]) seen.push(await pass(ms).then(() => log.splice(0)))
    expect(seen).toEqual([['x1', 'y1'], ['x2'], ['x3']])
  })

  test('is not held up by an onMutate that throws', async () => {
    const client = new QueryClient()
    const scope = { id: 'x' }
    const mutationFn = answer('saved')
    const first = start(client, { scope, mutationFn, onMutate: failure('no') })
    const second = start(client, { scope, mutationFn })
    await pass(20)
    expect([(await first).message, await second]).toEqual(['no', 'saved'])
    expect(mutationFn).toHaveBeenCalledOnce()
  })

  test('is not held up by a mutation whose options moved to another', async () => {
    const client = new QueryClient()
    const mutationFn = answer('saved')
    const observer = new MutationObserver(client, { mutationFn, scope: { id: 'x' } })
    void observer.mutate()
    const second = start(client, { mutationFn, scope: { id: 'x' } })
    observer.setOptions({ mutationFn, scope: { id: 'y' } })
    await pass(20)
    expect(await second).toBe('saved')
  })
})

test('paused mutations are restored, and resume in order without a second onMutate', async () => {
  const defaults = {
    mutationFn: answer('saved'),
    onMutate: vi.fn((n) => `prepared ${n}`),
    onSuccess: vi.fn(),
    scope: { id: 'x' },
  }
  const [before, after] = [new QueryClient(), new QueryClient()]
  for (const client of [before, after]) client.setMutationDefaults(['save'], defaults)
  onlineManager.setOnline(false)
  for (const n of [1, 2]) void start(before, { mutationKey: ['save'] }, n)
  await pass(0)
  hydrate(after, JSON.parse(JSON.stringify(dehydrate(before))))
  expect(after.isMutating()).toBe(2)

  onlineManager.setOnline(true)
  const resumed = after.resumePausedMutations()
  await pass(20)
  await resumed
  expect(defaults.onMutate).toHaveBeenCalledTimes(2)
  expect(defaults.onSuccess.mock.calls.map((call) => call[2])).toEqual(['prepared 1', 'prepared 2'])
})

test('a mutation is no longer paused if the network came back during onMutate', async () => {
  onlineManager.setOnline(false)
  const client = new QueryClient()
  void start(client, { mutationFn: answer('saved'), onMutate: () => sleep(5) })
  onlineManager.setOnline(true)
  await pass(5)
  expect(dehydrate(client).mutations).toEqual([])
})

test('an onSuccess that throws fails the mutation, through onError and onSettled', async () => {
  const [onError, onSettled] = [vi.fn(), vi.fn()]
  const error = new Error()
  const onSuccess = () => Promise.reject(error)
  expect(
    await start(new QueryClient(), { mutationFn: async () => 1, onSuccess, onError, onSettled }),
  ).toBe(error)
  expect([onError.mock.lastCall![0], onSettled.mock.lastCall![1]]).toEqual([error, error])
})

test('a pending mutation is kept past its gcTime, and goes once it has finished', async () => {
  const client = new QueryClient()
  const observer = new MutationObserver(client, { mutationFn: answer(1, 100), gcTime: 0 })
  void observer.mutate()
  observer.reset()
  await pass(99)
  expect(client.getMutationCache().getAll()).toHaveLength(1)
  await pass(2)
  expect(client.getMutationCache().getAll()).toHaveLength(0)
})

test('filters select by key prefix, exact key and status', async () => {
  const client = new QueryClient()
  await start(client, { mutationKey: ['task'], mutationFn: async () => 1 })
  void start(client, { mutationKey: ['task', 1], mutationFn: answer(1) })
  void start(client, { mutationFn: answer(1) })
  const ids = (filters: object) =>
    client
      .getMutationCache()
      .findAll(filters)
      .map(({ mutationId }) => mutationId)
  expect(ids({ mutationKey: ['task'] })).toEqual([1, 2])
  expect(ids({ mutationKey: ['task'], exact: true })).toEqual([1])
  expect(ids({ status: 'pending' })).toEqual([2, 3])
  expect(client.isMutating({ mutationKey: ['task'] })).toBe(1)
})

test('a change of key resets the observer, and a pending mutation gets the newest callbacks', async () => {
  const options = { mutationKey: ['a'], mutationFn: answer(1) }
  const observer = new MutationObserver(new QueryClient(), options)
  const onSuccess = vi.fn()
  void observer.mutate()
  observer.setOptions({ ...options, onSuccess })
  observer.setOptions({ ...options, mutationKey: ['b'] })
  await pass(10)
  expect(observer.getCurrentResult().status).toBe('idle')
  expect(onSuccess).toHaveBeenCalledOnce()
})

test('a call keeps the function that it began with, whatever the observer is given next', async () => {
  const [first, second] = [answer('first'), answer('second')]
  const client = new QueryClient()
  const observer = new MutationObserver(client, { mutationFn: first })
  onlineManager.setOnline(false)
  const outcome = observer.mutate()
  observer.setOptions({ mutationFn: second })
  onlineManager.setOnline(true)
  void client.resumePausedMutations()
  await pass(10)
  expect([await outcome, second.mock.calls]).toEqual(['first', []])
})

describe.each([
  ['durable', { durable: true }],
  ['optimistic, in one scope,', { optimistic() {}, scope: { id: 'x' } }],
])('of writes that are %s', (_, options) => {
  test.each(['onSuccess', 'onError', 'onSettled'])('one may await another in %s', async (name) => {
    const client = new QueryClient()
    const sent: string[] = []
    const mutationFn = async (label: string) => {
      sent.push(label)
      if (label === 'outer' && name === 'onError') throw new Error()
    }
    const inner = () => sleep(1).then(() => start(client, { ...options, mutationFn }, 'inner'))
    void start(client, { ...options, mutationFn, [name]: inner }, 'outer')
    void start(client, { ...options, mutationFn }, 'queued')
    await pass()
    expect(sent).toEqual(['outer'])
    await pass(1)
    expect([sent, client.isMutating()]).toEqual([['outer', 'queued', 'inner'], 0])
  })
})
