import {
  createHttpClient,
  httpMutation,
  httpQuery,
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  TimeoutError,
} from '@freshet/query-core'
import fc from 'fast-check'
import { getEventListeners } from 'node:events'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { json, neverAnswer, startServer, type Reply } from './support/server'

type Server = Awaited<ReturnType<typeof startServer>>
let server: Server
let other: Server
let client: QueryClient
let baseUrl: string

beforeEach(async () => {
  ;[server, other] = [await startServer(), await startServer()]
  baseUrl = `${server.origin}/v1`
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
})
afterEach(() => {
  vi.useRealTimers()
  return Promise.all([server.close(), other.close()])
})

const urls = () => server.requests.map(({ url }) => url)
const failureOf = (work: Promise<unknown>): Promise<any> =>
  work.then(
    (value) => expect.unreachable(`it gave ${JSON.stringify(value)}`),
    (error) => error,
  )
const mutate = (options: any, variables?: unknown) =>
  new MutationObserver<any, any, any>(client, options).mutate(variables)

describe('addresses', () => {
  test.each([
    ['/v1', '/tasks', '/v1/tasks'],
    ['/v1/', 'tasks', '/v1/tasks'],
    ['/v1/', '/tasks/', '/v1/tasks/'],
    ['/v1', '', '/v1'],
    ['/v1', '?a=1', '/v1?a=1'],
    ['/v1?api_key=k', '/tasks?a=1', '/v1/tasks?a=1&api_key=k'],
    ['', '//elsewhere.invalid/tasks', '/elsewhere.invalid/tasks'],
    ['', '\\\\elsewhere.invalid', '/elsewhere.invalid'],
    ['', '@elsewhere.invalid', '/@elsewhere.invalid'],
    ['', 'tasks:batchGet', '/tasks:batchGet'],
  ])('%j and %j make %j', async (base, path, expected) => {
    await createHttpClient({ baseUrl: server.origin + base }).request(path)
    expect(urls()).toEqual([expected])
  })

  test('params are encoded, repeated or left out', async () => {
    const params = { q: 'a&b=c d+', tag: ['x', undefined, 2], no: undefined, nil: null, ok: false }
    await client.query(httpQuery('/t?a=1', { baseUrl, params: { ...params, at: new Date(0) } }))
    await client.query(httpQuery('/t', { baseUrl, params: new URLSearchParams('a=1&a=2&b=') }))
    expect(urls()).toEqual([
      '/v1/t?a=1&q=a%26b%3Dc%20d%2B&tag=x&tag=2&ok=false&at=1970-01-01T00%3A00%3A00.000Z',
      '/v1/t?a=1&a=2&b=',
    ])
  })

  test("users' text arrives as it was typed, or is refused", async () => {
    const api = createHttpClient({ baseUrl })
    const awkward = fc.constantFrom(...'./\\?#%&=+ \t\n:$é😀', '..', '%2e', '\ud83d', '/:q', '$&')
    const text = fc.oneof(fc.string({ unit: awkward, maxLength: 3 }), fc.string({ unit: 'binary' }))
    await fc.assert(
      fc.asyncProperty(text, text, async (name, q) => {
        server.requests.length = 0
        const sent = api.request('/tags/:name/tasks', { params: { name, q } })
        if (/^\.{0,2}$/.test(name) || !name.isWellFormed() || !q.isWellFormed()) {
          expect((await failureOf(sent)).message).toMatch(/cannot hold its parameter "(name|q)"/)
          return void expect(urls()).toEqual([])
        }
        await sent
        const { pathname, searchParams } = new URL(urls()[0]!, baseUrl)
        expect(pathname.split('/').map(decodeURIComponent)).toEqual([
          '',
          'v1',
          'tags',
          name,
          'tasks',
        ])
        expect([...searchParams]).toEqual([['q', q]])
      }),
      { seed: 1, numRuns: 100 },
    )
  })

  test.each(['..', '../admin', '%2E%2e/x', '.\t./x', '..\\x', 'a/.', '.. ', '..?a', 'C#'])(
    'the text %j pasted into a path is refused',
    async (text) => {
      const options = createHttpClient({ baseUrl }).query(`/tags/${text}`)
      const error = await failureOf(client.query({ ...options, retry: 3 }))
      expect(error.message).toMatch(/would change its address. Give such text in params/)
      expect(urls()).toEqual([])
    },
  )

  test('dots that are no whole segment, or are in the query, are fine', async () => {
    await createHttpClient({ baseUrl }).request('/.well-known/a..b/...?up=/../')
    expect(urls()).toEqual(['/v1/.well-known/a..b/...?up=/../'])
  })

  test('an id that is not known yet throws nothing until it is asked for', async () => {
    const options = createHttpClient({ baseUrl }).query('/tasks/:id', { params: { id: undefined } })
    expect((await failureOf(client.query(options))).message).toMatch(/parameter "id"/)
  })

  test('two placeholders share a segment; a missing one and NaN are refused', async () => {
    const { request } = createHttpClient({ baseUrl })
    await request('/files/:name.:type', { params: { name: 'a b', type: 'csv' } })
    for (const params of [undefined, { id: NaN }])
      expect((await failureOf(request('/t/:id', { params }))).message).toMatch(/parameter "id"/)
    expect(urls()).toEqual(['/v1/files/a%20b.csv'])
  })

  test('an object is refused, and not sent as [object Object]', async () => {
    const sent = createHttpClient({ baseUrl }).request('/t', { params: { where: { a: 1 } } })
    expect((await failureOf(sent)).message).toMatch(/parameter "where". Give whole text/)
  })

  test("a mutation's params come from its variables", async () => {
    const { mutation } = createHttpClient({ baseUrl })
    const params = ({ id }: any) => ({ id, force: true })
    await mutate(mutation({ url: '/tasks/:id', method: 'PUT', params }), { id: 'a/b' })
    expect(server.requests).toMatchObject([
      { method: 'PUT', url: '/v1/tasks/a%2Fb?force=true', body: '{"id":"a/b"}' },
    ])
  })
})

describe('keys', () => {
  test('the path as a filter matches all params and pages, and nothing else', async () => {
    const api = createHttpClient({ baseUrl })
    await client.query(api.query('/tasks'))
    await client.query(api.query('/tasks', { params: { done: true } }))
    await client.query(api.query('/tasks', { params: { done: false } }))
    await client.query(api.query('/tasks/:id', { params: { id: 7 } }))
    const paging = { pageParamName: 'at', initialPageParam: null, getNextPageParam: () => null }
    await client.prefetchInfiniteQuery(api.infiniteQuery('/tasks', paging))
    const count = (...queryKey: unknown[]) => client.getQueriesData({ queryKey }).length
    expect([count('/tasks'), count('/tasks', { params: { done: true } })]).toEqual([4, 1])
    expect(count('/tasks/7')).toBe(1)
  })

  test('two APIs with one path have two keys, unless they have one name', () => {
    const keyOf = (options: object) => createHttpClient(options).query('/tasks').queryKey
    expect(keyOf({ baseUrl: '/a' })).not.toEqual(keyOf({ baseUrl: '/b' }))
    expect(keyOf({ baseUrl: '/a', name: 'x' })).toEqual(keyOf({ baseUrl, name: 'x' }))
  })

  test('no credential is in a key or an error', async () => {
    const api = createHttpClient({
      baseUrl: `${baseUrl.replace('//', '//me:secret@')}?api_key=secret`,
      headers: { 'X-Key': 'secret' },
    })
    const options = api.query('/tasks', { params: { access_token: 'secret' } })
    await server.answerWith(json(500, {}))
    const { message } = await failureOf(client.query(options))
    expect(JSON.stringify([options.queryKey, message])).not.toContain('secret')
    expect(urls()).toEqual(['/v1/tasks?access_token=secret&api_key=secret'])
  })

  test('params that change later change neither the key nor the request', async () => {
    const params = { tag: ['a'] }
    const options = httpQuery('/t', { baseUrl, params })
    params.tag.push('b')
    await client.query(options)
    expect(options.queryKey[1]).toMatchObject({ params: { tag: ['a'] } })
    expect(urls()).toEqual(['/v1/t?tag=a'])
  })
})

test('an infinite query sends its page parameter, but not while it is null', async () => {
  await server.answerWith((response, request) =>
    json(200, { next: urls().length })(response, request),
  )
  const observer = new InfiniteQueryObserver(
    client,
    createHttpClient({ baseUrl }).infiniteQuery('/tasks', {
      params: { done: false },
      pageParamName: 'cursor',
      initialPageParam: null,
      getNextPageParam: (page: any) => page.next,
    }),
  )
  await observer.refetch()
  const { data } = await observer.fetchNextPage()
  expect(data).toEqual({ pages: [{ next: 1 }, { next: 2 }], pageParams: [null, 1] })
  expect(urls()).toEqual(['/v1/tasks?done=false', '/v1/tasks?done=false&cursor=1'])
})

describe('headers', () => {
  const secrets = { Authorization: 'Bearer t', 'X-Api-Key': 'k' }
  const secretsAt = ({ requests }: Server) =>
    requests.map(({ headers }) => [headers.authorization, headers['x-api-key']].join())
  const moved =
    (status: number, to: string): Reply =>
    (response, request) =>
      request.url === '/v1/old'
        ? response.writeHead(status, { Location: to }).end()
        : json(200, {})(response, request)

  test("are asked for each attempt, and a request's own come on top", async () => {
    let count = 0
    const api = createHttpClient({
      baseUrl,
      headers: async () => ({ A: `${++count}`, B: 'client' }),
    })
    await server.answerWith(json(500, {}))
    const options = api.query('/t', { headers: () => ({ b: 'own', C: undefined }) })
    await failureOf(client.query({ ...options, retry: 1, retryDelay: 0 }))
    expect(server.requests.map(({ headers: { a, b, c } }) => [a, b, c])).toEqual([
      ['1', 'own', undefined],
      ['2', 'own', undefined],
    ])
  })

  test('httpQuery calls a function too', async () => {
    await client.query(httpQuery(baseUrl, { headers: async () => secrets }))
    expect(secretsAt(server)).toEqual(['Bearer t,k'])
  })

  test('do not go with an absolute URL of another origin, whose 401 renews nothing', async () => {
    const onUnauthorized = vi.fn()
    const api = createHttpClient({ baseUrl, headers: secrets, onUnauthorized })
    await other.answerWith(json(401, {}))
    await failureOf(api.request(`${other.origin}/t`))
    await failureOf(api.stream(new URL(other.origin)))
    await failureOf(mutate(api.mutation({ url: `${other.origin}/t` })))
    await api.request(`${server.origin}/next`)
    expect([secretsAt(other), secretsAt(server)]).toEqual([[',', ',', ','], ['Bearer t,k']])
    expect(onUnauthorized).not.toHaveBeenCalled()
  })

  test.each([
    [301, 'PUT', '{"a":1}'],
    [302, 'PUT', '{"a":1}'],
    [303, 'GET', ''],
    [307, 'POST', '{"a":1}'],
    [308, 'POST', '{"a":1}'],
  ])(
    'do not follow a %i to another origin, but do within their own',
    async (status, method, body) => {
      const api = createHttpClient({ baseUrl, headers: secrets })
      for (const to of [`${other.origin}/new`, '/new']) {
        await server.answerWith(moved(status, to))
        await mutate(api.mutation({ url: '/old', method: status < 303 ? 'PUT' : 'POST' }), { a: 1 })
      }
      expect([secretsAt(other), secretsAt(server).at(-1)]).toEqual([[','], 'Bearer t,k'])
      expect([other.requests[0], server.requests.at(-1)]).toMatchObject([
        { method, body },
        { method, body, url: '/new' },
      ])
    },
  )

  test('a redirect that is followed by hand is still known for a sign-in, or for a loop', async () => {
    const api = createHttpClient({ baseUrl, headers: secrets })
    await server.answerWith(moved(302, '/login'))
    expect(await failureOf(api.request('/old'))).toMatchObject({ isIntercepted: true })
    await server.answerWith(moved(302, '/v1/old'))
    expect((await failureOf(api.request('/old'))).message).toMatch(/too many redirects/)
  })

  test('with no baseUrl on a server, they have no origin to go to', async () => {
    const error = await failureOf(createHttpClient({ headers: secrets }).request(baseUrl))
    expect(error.message).toMatch(/Give createHttpClient a baseUrl/)
  })

  test.each(['a\r\nX-Admin: 1', 'Привет', 'a\0'])(
    'the value %j is refused, and not shown',
    async (value) => {
      const options = httpQuery(baseUrl, { headers: { 'X-Name': value } })
      const error = await failureOf(client.query({ ...options, retry: 3 }))
      expect(error.message).toMatch(/cannot carry its header "X-Name"/)
      expect(error.message).not.toContain(value)
      expect(urls()).toEqual([])
    },
  )

  test('the idempotency header can be renamed, or left out', async () => {
    const api = createHttpClient({ baseUrl, idempotencyHeader: 'X-Request-Id' })
    await mutate(api.mutation({ url: '/t' }))
    await mutate(api.mutation({ url: '/t', idempotencyHeader: false }))
    await api.request('/t', { method: 'POST', idempotencyKey: 'mine' })
    expect(
      server.requests.map(({ headers }) => [headers['x-request-id'], headers['idempotency-key']]),
    ).toEqual([
      [expect.any(String), undefined],
      [undefined, undefined],
      ['mine', undefined],
    ])
  })
})

test("an app's own fetch gets what fetch takes, and none of the client's options", async () => {
  const fetch = vi.fn(async (_url: string, _init: RequestInit) => Response.json(1))
  const api = createHttpClient({ baseUrl: '/api', fetch, credentials: 'include', timeout: 5000 })
  expect(await api.request('/t', { params: { a: 1 }, cache: 'no-store' })).toBe(1)
  const [url, init] = fetch.mock.calls[0]!
  expect([url, Object.keys(init).sort().join()]).toEqual([
    '/api/t?a=1',
    'body,cache,credentials,headers,method,signal',
  ])
  expect(fetch.mock.contexts).toEqual([undefined])
})

describe('timeouts', () => {
  const stallBody: Reply = (response) => response.writeHead(200).write('[1,')

  test.each([
    ['no answer', neverAnswer],
    ['a stalled body', stallBody],
  ])('%s times out, is retried, and its connection is closed', async (_, reply) => {
    let closed = 0
    await server.answerWith((response, request) => {
      response.on('close', () => closed++)
      reply(response, request)
    })
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    const options = createHttpClient({ baseUrl, timeout: 60_000 }).query('/t')
    const failed = failureOf(client.query({ ...options, retry: 1, retryDelay: 1 }))
    for (const count of [1, 2]) {
      await vi.waitFor(() => expect(urls()).toHaveLength(count), { interval: 5, timeout: 20_000 })
      await vi.advanceTimersByTimeAsync(60_001)
    }
    expect(await failed).toBeInstanceOf(TimeoutError)
    expect(await failed).toMatchObject({
      name: 'TimeoutError',
      message: expect.stringMatching(/GET .*\/t .* 60000 ms/),
    })
    await vi.waitFor(() => expect(closed).toBe(2), { interval: 5, timeout: 20_000 })
  })

  const hang = () => new Promise<never>(() => {})
  const upload = new Blob([new Uint8Array(1_000_000)])
  const api = createHttpClient({ baseUrl: '/api', fetch: hang })
  const write = (init = {}) => api.mutation({ url: '/t', ...init })

  test.each<[string, number, () => Promise<unknown>]>([
    ["a client's query", 30_000, () => client.query(api.query('/t'))],
    ["a client's write", 30_000, () => mutate(write())],
    ['headers that never come', 30_000, () => api.request('/t', { headers: hang })],
    ['a request with its own', 50, () => api.request('/t', { timeout: 50 })],
    ['httpQuery', Infinity, () => client.query(httpQuery('/t', { fetch: hang }))],
    ['a stream', Infinity, () => api.stream('/t')],
    ['an upload', Infinity, () => mutate(write(), upload)],
    ['a durable upload of 1 MB', 130_000, () => mutate({ ...write(), durable: true }, upload)],
    [
      'a durable write that asks for none',
      30_000,
      () =>
        mutate({ ...httpMutation({ url: '/t', fetch: hang, timeout: Infinity }), durable: true }),
    ],
  ])('%s has %d ms', async (_, timeout, start) => {
    vi.useFakeTimers()
    const onError = vi.fn()
    start().catch(onError)
    await vi.advanceTimersByTimeAsync(Math.min(timeout, 1e7) - 1)
    expect(onError).not.toHaveBeenCalled()
    await vi.advanceTimersByTimeAsync(1)
    expect(onError.mock.calls).toEqual(timeout < Infinity ? [[expect.any(TimeoutError)]] : [])
  })

  test('a finished request leaves no timer, and no listener on its signal', async () => {
    vi.useFakeTimers()
    const { signal } = new AbortController()
    await api.request('/t', { signal, fetch: async () => Response.json(1) })
    expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []])
  })
})

describe('maxBytes', () => {
  test('lets an answer of that size through, and refuses one more byte without a retry', async () => {
    await server.answerWith(json(200, 'é'.repeat(4)))
    const read = (maxBytes: number) =>
      client.query({ ...httpQuery(baseUrl, { maxBytes }), retry: 3 })
    expect(await read(10)).toBe('éééé')
    expect((await failureOf(read(9))).message).toMatch(/\/v1 .* is over maxBytes/)
    expect(urls()).toHaveLength(2)
  })

  test('a refusal that is too large keeps its status', async () => {
    await server.answerWith(json(503, 'a'.repeat(100)))
    const sent = createHttpClient({ baseUrl, maxBytes: 10 }).request('/t')
    expect(await failureOf(sent)).toMatchObject({ status: 503, body: null })
  })
})

describe('stream', () => {
  test('gives the response unread, and its signal ends it', async () => {
    await server.answerWith((response) => response.writeHead(200).write('first'))
    const controller = new AbortController()
    const api = createHttpClient({ baseUrl, headers: { Authorization: 't' } })
    const reader = (await api.stream('/t', { signal: controller.signal })).body!.getReader()
    expect(new TextDecoder().decode((await reader.read()).value)).toBe('first')
    controller.abort()
    expect(await failureOf(reader.read())).toMatchObject({ name: 'AbortError' })
    expect(server.requests[0]!.headers).toMatchObject({
      authorization: 't',
      accept: expect.stringContaining('event-stream'),
    })
  })

  test('throws for a refusal', async () => {
    await server.answerWith(json(403, { message: 'Not yours' }))
    const error = await failureOf(createHttpClient({ baseUrl }).stream('/t'))
    expect(error).toMatchObject({ status: 403, message: expect.stringContaining('Not yours') })
  })
})

test.each<[RegExp, () => unknown]>([
  [/takes one object/, () => createHttpClient('/api' as any)],
  [/timeout must be a number above 0/, () => createHttpClient({ timeout: 0 })],
  [/maxBytes must be a number/, () => httpQuery('/t', { maxBytes: '1mb' as any })],
  [/must be a Standard Schema/, () => httpMutation({ url: '/t', schema: JSON.parse as any })],
  [/params must be an object/, () => httpQuery('/t', { params: 'a=1' as any })],
  [/needs pageParamName/, () => createHttpClient().infiniteQuery('/t', {} as any)],
])('bad options throw %s', (message, make) => {
  expect(make).toThrow(message)
})
