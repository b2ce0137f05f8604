// An app's own tests. They are compiled to CommonJS, and run by Jest 27 and by Jest 30.
import { persistClient } from '@freshet/query-persist'
import { QueryClient, QueryClientProvider, useMutation, useQuery } from '@freshet/react-query'
import { afterAll, afterEach, beforeAll, describe, expect, jest, test } from '@jest/globals'
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'

const isJest27 = !jest.advanceTimersByTimeAsync

/** In steps, so that promises settle between timers. */
async function pass(ms) {
  for (let left = ms; left > 0; left -= 50) await act(async () => jest.advanceTimersByTime(50))
}

function Count({ options, add }) {
  const { data, error } = useQuery(options)
  const { mutate } = useMutation({ mutationFn: add, invalidates: [options.queryKey] })
  return <button onClick={() => mutate()}>{error?.message ?? data ?? 'Loading'}</button>
}

function show(client, options, add) {
  return render(
    <QueryClientProvider client={client}>
      <Count options={{ queryKey: [expect.getState().currentTestName], ...options }} add={add} />
    </QueryClientProvider>,
  )
}

const shown = () => screen.getByRole('button').textContent

function failing(times) {
  const queryFn = jest.fn(async () => {
    if (queryFn.mock.calls.length <= times) throw new Error('Out of order')
    return queryFn.mock.calls.length
  })
  return queryFn
}

describe.each([
  ['modern', isJest27 ? 'modern' : {}],
  ['legacy', isJest27 ? 'legacy' : { legacyFakeTimers: true }],
])('on %s fake timers, with one client for every test', (_, kind) => {
  const client = new QueryClient()

  beforeAll(() => void jest.useFakeTimers(kind))
  afterEach(() => {
    cleanup()
    jest.clearAllTimers()
  })
  afterAll(() => void jest.useRealTimers())

  test('a mutation refreshes a query', async () => {
    let count = 1
    show(client, { queryFn: async () => count }, async () => count++)
    fireEvent.click(await screen.findByText('1'))
    await screen.findByText('2')
  })

  // Twice, as each leaves a wait behind for `clearAllTimers` to drop.
  describe.each([1, 2])('round %i', (round) => {
    test('retries back off', async () => {
      const queryFn = failing(2)
      show(client, { queryFn })
      await pass(900)
      expect(queryFn).toHaveBeenCalledTimes(1)
      await pass(2000)
      expect([queryFn.mock.calls.length, shown()]).toEqual([2, 'Loading'])
      await pass(400)
      expect(shown()).toBe('3')
    })

    test('a query polls', async () => {
      show(client, { queryFn: failing(0), refetchInterval: 1000 })
      await pass(2500)
      expect(shown()).toBe('3')
    })

    test('an unused query is collected', async () => {
      const queryKey = ['unused']
      const { unmount } = show(client, { queryKey, queryFn: failing(0), gcTime: 1000 })
      await screen.findByText('1')
      unmount()
      await pass(900)
      expect(client.getQueryData(queryKey)).toBe(1)
      await pass(200)
      expect(client.getQueryData(queryKey)).toBeUndefined()
    })

    test('a test ends in the middle of a retry', async () => {
      const queryFn = failing(Infinity)
      void client.prefetchQuery({ queryKey: ['left', round], queryFn, retry: 3, retryDelay: 200 })
      await pass(300)
      expect(queryFn).toHaveBeenCalledTimes(2)
    })
  })
})

test('data is kept in jsdom’s localStorage', async () => {
  const options = { name: 'app', storage: localStorage, onError: jest.fn() }
  const [before, after] = [new QueryClient(), new QueryClient()]
  const first = persistClient(before, options)
  before.setQueryData(['since'], new Date(5))
  await first.flush()
  first.stop()

  const second = persistClient(after, options)
  await second.restored
  second.stop()
  expect(after.getQueryData(['since'])).toEqual(new Date(5))
})
