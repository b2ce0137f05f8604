import { QueryClient } from '@freshet/query-core'
import { describe, expect, test } from 'vitest'
import { counter, pass } from '../../../../../tests/support/time'
import { remote, submit, watch } from '../../../../../tests/support/writes'
import { Session } from '../../shell/session'
import { force, restore } from './forcedStates'

async function setUp(loadFor = 10, options = {}) {
  const client = new QueryClient()
  const queryFn = counter()
  const { observer } = watch(client, { queryKey: ['a'], queryFn, ...options })
  await pass(loadFor)
  return {
    client,
    queryFn,
    observer,
    session: new Session(client),
    query: observer.getCurrentQuery(),
  }
}

describe.each([
  ['loading', { isLoading: true, data: undefined }],
  ['error', { isLoadingError: true, isFetching: false }],
] as const)('forced %s', (kind, shown) => {
  test.each([true, false])('is undone without a request (enabled: %s)', async (enabled) => {
    const { session, query, observer, queryFn } = await setUp(10, { enabled })
    const before = query.state
    force(session, query, kind)
    await pass(60_000)
    expect(observer.getCurrentResult()).toMatchObject(shown)
    restore(session, query)
    await pass(100)
    expect(query.state).toEqual(before)
    expect(queryFn).toHaveBeenCalledTimes(+enabled)
  })

  test('lets a first load finish afterwards', async () => {
    const { session, query, observer } = await setUp(5)
    force(session, query, kind)
    await pass(100)
    expect(observer.getCurrentResult()).toMatchObject(shown)
    restore(session, query)
    await pass(10)
    expect(query.state).toMatchObject({ status: 'success', data: 2 })
  })

  test('ends with the devtools, and counts a pending layer once', async () => {
    const { client, session, query } = await setUp()
    const optimistic = (_: unknown, patch: any) => patch(['a'], (n: number) => n + 10)
    submit(client, { mutationFn: remote(), optimistic })
    force(session, query, kind)
    session.end()
    expect(query.state).toMatchObject({ status: 'success', data: 11 })
  })

  test.each([
    ['write', (client: QueryClient) => client.setQueryData(['a'], 7), 7],
    ['reset', (client: QueryClient) => client.resetQueries(), undefined],
    ['removal', (client: QueryClient) => client.clear(), undefined],
  ])("gives way to the app's %s", async (_, change, data) => {
    const { client, session, query } = await setUp()
    force(session, query, kind)
    void change(client)
    expect([session.forced.size, client.getQueryData(['a'])]).toEqual([0, data])
  })
})

test('an invalidation during forced loading is not lost', async () => {
  const { client, session, query } = await setUp()
  force(session, query, 'loading')
  void client.invalidateQueries()
  await pass(100)
  expect(query.state.data).toBeUndefined()
  restore(session, query)
  await pass(100)
  expect(query.state.data).toBeGreaterThan(1)
  expect(query.state.isInvalidated).toBe(false)
})

test('whoever asks during forced loading gets the data when it ends', async () => {
  const { client, session, query } = await setUp()
  force(session, query, 'loading')
  const asked = client.query({ queryKey: ['a'] })
  restore(session, query)
  expect(await asked).toBe(1)
})

test("the app's own retry ends a forced error", async () => {
  const { session, query, observer } = await setUp()
  force(session, query, 'error')
  void observer.refetch()
  await pass(10)
  expect([session.forced.size, query.state.status, query.state.data]).toEqual([0, 'success', 2])
})
