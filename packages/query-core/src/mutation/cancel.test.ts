import { beforeEach, describe, expect, test, vi } from 'vitest'
import { pass, sleep } from '../../../../tests/support/time'
import { remote, submit, watch } from '../../../../tests/support/writes'
import {
  CancelledError,
  dehydrate,
  focusManager,
  hydrate,
  MutationObserver,
  onlineManager,
  QueryClient,
} from '../index'

const queryKey = ['count']
let client: QueryClient
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  client = new QueryClient()
  client.setQueryData(queryKey, 0)
  mutationFn = remote()
})

const incrementing = () => ({
  mutationFn,
  optimistic: (_: unknown, patch: any) => patch(queryKey, (n: number) => n + 1),
})
const increment = (options = {}) => submit(client, { ...incrementing(), ...options })
const shown = () => client.getQueryData(queryKey)

describe('cancel', () => {
  test('drops the layer, aborts the signal, runs the callbacks and goes back to idle', async () => {
    const [onError, onSettled, ofCall] = [vi.fn(), vi.fn(), vi.fn()]
    const observer = new MutationObserver(client, {
      ...incrementing(),
      onError,
      onSettled,
      retry: 3,
    })
    const statuses: string[] = []
    observer.subscribe(({ status }) => statuses.push(status))
    const outcome = observer.mutate(undefined, { onError: ofCall }).catch((error) => error)
    await pass()
    const { signal } = mutationFn.mock.calls[0]![1]
    observer.getCurrentResult().cancel()
    expect([shown(), signal.aborted]).toEqual([0, true])
    expect(await outcome).toBeInstanceOf(CancelledError)
    await mutationFn.refuse(0)
    await pass(60_000)
    expect([onError, onSettled, ofCall, mutationFn].map(({ mock }) => mock.calls.length)).toEqual([
      1, 1, 1, 1,
    ])
    expect(statuses).toEqual(['pending', 'idle'])
  })

  test('does nothing once the server has answered', async () => {
    const { observer, outcome } = increment({ onSuccess: () => sleep(10) })
    await mutationFn.answer(0, 'saved')
    observer.cancel()
    await pass(10)
    expect([await outcome, shown(), observer.getCurrentResult().status]).toEqual([
      'saved',
      1,
      'success',
    ])
  })

  test('during onMutate still hands its result to onError', async () => {
    const onError = vi.fn()
    increment({ onMutate: () => sleep(10).then(() => 'snapshot'), onError }).observer.cancel()
    await pass(10)
    expect([onError.mock.calls[0]![2], mutationFn.mock.calls]).toEqual(['snapshot', []])
  })

  test('refetches if the request went on and reached the server', async () => {
    const { seen } = watch(client, { queryKey, queryFn: async () => 1 })
    const { observer } = increment()
    await pass()
    observer.cancel()
    await mutationFn.answer(0)
    expect(seen).toEqual([0, 1, 0, 1])
  })

  test('passes the turn in a scope', async () => {
    const [first, second] = [1, 2, 3].map(() => increment({ scope: { id: 's' } }))
    await pass()
    second!.observer.cancel()
    await pass()
    expect(mutationFn).toHaveBeenCalledTimes(1)
    first!.observer.cancel()
    await mutationFn.answer(1)
    expect([shown(), client.isMutating()]).toEqual([1, 0])
  })

  test('by filters reaches paused and hydrated mutations, and waits for their callbacks', async () => {
    const onError = vi.fn()
    client.setMutationDefaults(['add'], { ...incrementing(), onError })
    onlineManager.setOnline(false)
    submit(client, { mutationKey: ['add'] })
    hydrate(client, { mutations: dehydrate(client).mutations })
    increment({ mutationKey: ['other'] })
    await pass()
    expect(shown()).toBe(3)
    await client.cancelMutations({ mutationKey: ['add'] })
    expect([shown(), onError.mock.calls.length, client.isMutating()]).toEqual([1, 2, 1])
  })

  test('by filters, from the onMutate of a match, does not wait for itself', async () => {
    const { outcome } = increment({ onMutate: () => client.cancelMutations() })
    expect(await outcome).toBeInstanceOf(CancelledError)
  })
})

describe('an undo window', () => {
  test('shows the layer at once and sends at its end', async () => {
    increment({ undoTimeout: 5000 })
    await pass(4999)
    expect([shown(), mutationFn.mock.calls.length]).toEqual([1, 0])
    await pass(1)
    expect([mutationFn.mock.calls.length, focusManager.hasListeners()]).toEqual([1, false])
  })

  test('sends and refetches nothing when cancelled', async () => {
    const queryFn = remote()
    watch(client, { queryKey, queryFn })
    const { observer } = increment({ undoTimeout: 5000, invalidates: [queryKey] })
    await pass(4999)
    observer.cancel()
    await pass(10_000)
    expect([shown(), mutationFn.mock.calls, queryFn.mock.calls]).toEqual([0, [], []])
    expect(focusManager.hasListeners()).toBe(false)
  })

  test.each([
    ['hidden', () => focusManager.setFocused(false)],
    ['closed', () => window.dispatchEvent(new Event('pagehide'))],
  ])('ends when the page is %s', async (_, leave) => {
    increment({ undoTimeout: 5000 })
    await pass(1)
    leave()
    await pass()
    expect(mutationFn).toHaveBeenCalledOnce()
  })
})

describe('the idempotency key', () => {
  const keys = () => mutationFn.mock.calls.map(([, context]) => context.idempotencyKey)

  test.each([true, false])(
    'is one per call, across retries (with crypto: %s)',
    async (hasCrypto) => {
      if (!hasCrypto) vi.stubGlobal('crypto', undefined)
      increment({ retry: 1, retryDelay: 0 })
      increment()
      await mutationFn.refuse(0)
      await pass(1)
      const [first, second, retry] = keys()
      expect(first).toMatch(/^[\w-]{20,}$/)
      expect([retry === first, second === first]).toEqual([true, false])
    },
  )

  test('and the signal do not show in a comparison of contexts', async () => {
    increment()
    await pass()
    expect(Object.keys(mutationFn.mock.calls[0]![1])).toEqual(['client', 'meta', 'mutationKey'])
  })
})

test('a write in its undo window keeps its options when the observer is given others', async () => {
  const { observer } = increment({ undoTimeout: 100 })
  const elsewhere = remote()
  observer.setOptions({ mutationFn: elsewhere })
  await pass(100)
  expect([mutationFn.mock.calls.length, elsewhere.mock.calls.length]).toEqual([1, 0])
})
