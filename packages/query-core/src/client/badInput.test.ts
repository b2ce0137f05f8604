import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import {
  dehydrate,
  hydrate,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from '../index'

const queryKey = ['a']
let client: any
let advice: () => string

beforeEach(() => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  advice = () => logged.mock.calls.flat().join(' ')
  client = new QueryClient()
  client.setQueryData(['other'], 'unharmed')
})

afterEach(() => {
  expect(client.getQueryState(['other'])).toMatchObject({ data: 'unharmed', isInvalidated: false })
  expect(client.isFetching()).toBe(0)
})

describe('a key that is no array', () => {
  const remedy = 'queryKey must be an array, not string. Write { queryKey: ["tasks"] }.'

  test.each(['getQueryData', 'setQueryData', 'setQueryDefaults'])('given to %s', (method) => {
    expect(() => client[method]('tasks', {})).toThrow(remedy)
  })

  test.each(['query', 'prefetchQuery', 'ensureQueryData', 'infiniteQuery'])(
    'given to %s',
    async (method) => {
      await expect(client[method]({ queryKey: 'tasks', queryFn: () => 1 })).rejects.toThrow(remedy)
      await expect(client[method](['tasks'], () => 1)).rejects.toThrow(
        'Query options must be one object',
      )
    },
  )

  test.each(['invalidateQueries', 'removeQueries', 'isFetching'])('given to %s', (method) => {
    expect(() => client[method]({ queryKey: 'tasks' })).toThrow(remedy)
    expect(() => client[method]({ queryKey: 0 })).toThrow('not number')
    expect(() => client[method](['tasks'])).toThrow('Filters must be an object, not a key')
  })

  test('given to an observer, which keeps its options', () => {
    const observer: any = new QueryObserver(client, { queryKey })
    expect(() => observer.setOptions({})).toThrow('queryKey must be an array, not undefined')
    expect(observer.options.queryKey).toBe(queryKey)
    expect(() => new MutationObserver(client, { mutationKey: 'save' } as any)).toThrow(
      'mutationKey must be an array',
    )
  })
})

test.each([
  ['missing', undefined, `Missing queryFn: '["a"]'`, 'Pass one'],
  ['skipToken', skipToken, `Missing queryFn: '["a"]'`, 'Use enabled: false'],
  ['giving undefined', () => undefined, '["a"] data is undefined', 'Return the data, or null'],
  ['throwing at once', () => JSON.parse('{'), 'JSON', ''],
])('a queryFn %s fails its query alone', async (_, queryFn, message, remedy) => {
  await expect(client.query({ queryKey, queryFn })).rejects.toThrow(message)
  expect(client.getQueryState(queryKey).error.message).toContain(message)
  expect(advice()).toContain(remedy)
})

test('a missing mutationFn fails its mutation', async () => {
  await expect(new MutationObserver(client, {}).mutate()).rejects.toThrow('No mutationFn found')
  expect(advice()).toContain('setMutationDefaults')
})

test('a select that throws fails its observer alone, until the data changes', () => {
  const select = (data: any) => data.list.length
  const observer = new QueryObserver(client, { queryKey, enabled: false, initialData: {}, select })
  observer.subscribe(() => {})
  expect(observer.getCurrentResult()).toMatchObject({
    status: 'error',
    error: expect.any(TypeError),
  })
  expect(client.getQueryState(queryKey).status).toBe('success')
  client.setQueryData(queryKey, { list: [] })
  expect(observer.getCurrentResult()).toMatchObject({ status: 'success', data: 0, error: null })
})

test('an enabled that is no boolean', () => {
  expect(() => new QueryObserver(client, { queryKey, enabled: 'id' as any })).toThrow(
    'Write enabled: !!value',
  )
})

describe('malformed dehydrated state names its place, and writes nothing', () => {
  const source = new QueryClient()
  source.setQueryData(queryKey, 1)
  const [good] = dehydrate(source).queries
  const after = (entry: unknown) => ({ queries: [good, entry] })

  test.each([
    ['the state must be an object', null],
    ['the state must be an object', JSON.stringify({ queries: [good] })],
    ['queries must be an array', { queries: {} }],
    ['queries[1].state must be an object', after(null)],
    ['queries[1].queryKey must be an array', after({ ...good, queryKey: 'a' })],
    ['queries[1].queryHash must be a string', after({ ...good, queryHash: 1 })],
    ['queries[1].state.status must be a status', after({ ...good, state: { status: 'loading' } })],
    [
      'queries[1].state.dataUpdatedAt must be a number',
      after({ ...good, state: { ...good!.state, dataUpdatedAt: 'now' } }),
    ],
    ['mutations[0].state must be an object', { queries: [good], mutations: [{}] }],
  ])('%s', (message, state) => {
    expect(() => hydrate(client, state as any)).toThrow(`Cannot hydrate: ${message}`)
    expect(client.getQueryCache().getAll()).toHaveLength(1)
  })
})
