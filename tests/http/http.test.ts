import {
  HttpError,
  httpMutation,
  httpQuery,
  MutationObserver,
  QueryClient,
  streamedQuery,
} from '@freshet/query-core'
import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'

type Reply = (response: ServerResponse) => unknown

let url: string
let client: QueryClient
/** One for each request. The last is repeated. */
let replies: Reply[]
let requests: Array<Pick<IncomingMessage, 'method' | 'url' | 'headers'> & { body: string }>

const server = createServer(async (request, response) => {
  const { method, url, headers } = request
  requests.push({ method, url, headers, body: await text(request) })
  replies[Math.min(requests.length, replies.length) - 1]!(response)
})

beforeEach(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/tasks`
  client = new QueryClient({
    defaultOptions: { queries: { retryDelay: 0 }, mutations: { retryDelay: 0 } },
  })
  requests = []
})
afterEach(async () => {
  vi.useRealTimers()
  vi.restoreAllMocks()
  server.closeAllConnections()
  await once(server.close(), 'close')
})

const reply =
  (status: number, body: string | Buffer = '', type = 'application/json', headers = {}): Reply =>
  (response) =>
    response.writeHead(status, { 'Content-Type': type, ...headers }).end(body)
const drop: Reply = (response) => response.destroy()

function get(given: Reply | Reply[], options = {}): Promise<any> {
  replies = [given].flat()
  return client.query({ ...httpQuery(url), ...options }).catch((error) => error)
}

function send(
  given: Reply | Reply[],
  request: object,
  variables: unknown,
  options = {},
): Promise<any> {
  replies = [given].flat()
  const observer = new MutationObserver(client, {
    ...httpMutation({ url, ...request }),
    ...options,
  })
  return observer.mutate(variables).catch((error) => error)
}

describe('a body', () => {
  const json = '["é€"]'
  const utf16 = (text: string) => Buffer.from(text, 'utf16le')

  test.each([
    ['of a 204', reply(204), null],
    ['that is empty', reply(200), null],
    ['of JSON under another type', reply(200, json, 'text/plain'), ['é€']],
    ['with a byte-order mark', reply(200, `\ufeff${json}`), ['é€']],
    [
      'whose mark contradicts its header',
      reply(200, `\ufeff${json}`, 'text/json; charset=latin1'),
      ['é€'],
    ],
    ['in UTF-16LE', reply(200, utf16(`\ufeff${json}`)), ['é€']],
    ['in UTF-16BE', reply(200, utf16(`\ufeff${json}`).swap16()), ['é€']],
    [
      'in UTF-16BE with no mark',
      reply(200, utf16(json).swap16(), 'application/json; charset=utf-16'),
      ['é€'],
    ],
    [
      'in Latin-1',
      reply(200, Buffer.from('["é\x80"]', 'latin1'), 'application/json; Charset="ISO-8859-1"'),
      ['é€'],
    ],
  ])('%s is read', async (_, given, value) => {
    expect(await get(given)).toEqual(value)
  })

  test.each([
    ['HTML', reply(200, '<html>', 'text/html'), '(text/html) that is not JSON'],
    ['broken JSON', reply(200, '{"a":'), '(application/json) that is not JSON'],
    ['undeclared Latin-1', reply(200, Buffer.from('["é"]', 'latin1')), 'cannot be read as utf-8'],
    [
      'an unknown charset',
      reply(200, '[]', 'application/json; charset=x-none'),
      'cannot be read as x-none',
    ],
  ])(
    'of %s gets an error that names the URL and the cause, with no retry',
    async (_, given, cause) => {
      const { message } = await get(given)
      expect(message).toContain(`GET ${url}`)
      expect([message, requests.length]).toEqual([expect.stringContaining(cause), 1])
    },
  )
})

describe('a failure', () => {
  test('of 404 has the status, headers and body, and is never retried', async () => {
    const error = await get(reply(404, '{"error":"No such task"}', undefined, { 'X-Trace': '7' }), {
      retry: 5,
    })
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({
      status: 404,
      body: { error: 'No such task' },
      message: `GET ${url} answered 404: No such task`,
    })
    expect([error.headers.get('X-Trace'), requests.length]).toEqual(['7', 1])
  })

  test('with an HTML page is retried three times, and has the page as its body', async () => {
    const error = await get(reply(502, '<h1>Down</h1>', 'text/html'))
    expect(error).toMatchObject({
      body: '<h1>Down</h1>',
      message: expect.stringContaining('502: Bad Gateway'),
    })
    expect(requests).toHaveLength(4)
  })

  test('is not retried if the client says so', async () => {
    client.setDefaultOptions({ queries: { retry: false } })
    expect([(await get(reply(500))).status, requests.length]).toEqual([500, 1])
  })

  test.each([
    ['before the answer', drop, 'got no answer'],
    [
      'midway',
      (r: ServerResponse) => r.writeHead(200).write('[1,', () => r.destroy()),
      'lost its connection midway',
    ],
  ])('of the connection %s is named, and retried', async (_, given, cause) => {
    expect((await get(given)).message).toContain(`GET ${url} ${cause}`)
    expect(requests).toHaveLength(4)
  })

  test('by cancelling closes the connection', async () => {
    const closed = new Promise((resolve) => {
      void get((response) => (response.on('close', resolve), client.cancelQueries()))
    })
    await closed
    expect([client.getQueryState([url]), requests.length]).toEqual([
      expect.objectContaining({ error: null, fetchStatus: 'idle' }),
      1,
    ])
  })
})

describe('the wait before a retry', () => {
  const now = Date.UTC(2030, 0, 1)
  const at = (ms: number) => new Date(now + ms).toUTCString()

  /** Reads the wait off the timer that the failure sets. */
  async function waitAfter(given: Reply) {
    client.setDefaultOptions({})
    vi.spyOn(Date, 'now').mockReturnValue(now)
    const timers = vi.spyOn(globalThis, 'setTimeout')
    const failed = new Promise((resolve) =>
      client
        .getQueryCache()
        .subscribe(
          (event: any) =>
            event.action?.type === 'failed' &&
            queueMicrotask(() => resolve(timers.mock.lastCall![1])),
        ),
    )
    void get(given)
    return failed.finally(() => client.clear())
  }

  test.each([
    [429, { 'Retry-After': '120' }, 120_000],
    [429, { 'Retry-After': '300' }, 300_000],
    [503, { 'Retry-After': at(30_000), Date: at(0) }, 30_000],
    [503, { 'Retry-After': at(3_630_000), Date: at(3_600_000) }, 30_000],
  ])('of a %i is what %o asks for', async (status, headers, ms) => {
    expect(await waitAfter(reply(status, '', undefined, headers))).toBe(ms)
  })

  test.each([
    [0, 500],
    [0.5, 750],
  ])('is otherwise a backoff with jitter (random: %d)', async (random, ms) => {
    vi.spyOn(Math, 'random').mockReturnValue(random)
    expect(await waitAfter(reply(408, '', undefined, { 'Retry-After': 'soon' }))).toBe(ms)
  })

  test('ends in the value', async () => {
    expect(await get([reply(429, '', undefined, { 'Retry-After': '0' }), reply(200, '1')])).toBe(1)
  })
})

describe('a key', () => {
  test('holds no credentials, though the request does', async () => {
    const secretUrl = `${url.replace('//', '//ann:p%40ss@')}?page=2&access_token=SECRET`
    const options = httpQuery(secretUrl, { headers: { 'X-Api-Key': 'SECRET', Cookie: 'SECRET' } })
    expect(options.queryKey).toEqual([`${url}?page=2`])
    expect((await get(reply(403), options)).message).toBe(
      `GET ${url}?page=2 answered 403: Forbidden`,
    )
    expect(requests[0]).toMatchObject({
      url: '/tasks?page=2&access_token=SECRET',
      headers: { authorization: `Basic ${btoa('ann:p@ss')}`, 'x-api-key': 'SECRET' },
    })
  })

  test('holds what chooses the data', () => {
    const init = {
      method: 'post',
      body: { q: 1 },
      headers: { 'Accept-Language': 'fr', Authorization: 'x' },
    }
    expect(httpQuery('/find', init).queryKey).toEqual([
      '/find',
      { method: 'POST', body: { q: 1 }, 'accept-language': 'fr' },
    ])
  })

  test('holds no password from a URL without a scheme, and no empty body', () => {
    expect(httpQuery('//ann:secret@localhost/a', { body: null }).queryKey).toEqual([
      '//localhost/a',
    ])
  })

  test('needs a URL', () => {
    expect(() => httpQuery(undefined as any)).toThrow('must be a string or a URL, not undefined')
    expect(() => httpMutation('/tasks' as any)).toThrow('takes one object with a url')
  })
})

describe('a mutation', () => {
  const ok = reply(200, '{"id":1}')

  test('sends JSON to the URL for its variables, under one idempotency key', async () => {
    let token = 0
    const request = {
      url: ({ id }: any) => `${url}/${id}`,
      method: 'patch',
      headers: async () => ({ Token: `${++token}` }),
    }
    expect(await send([drop, ok], request, { id: 1, title: 'é' }, { retry: 1 })).toEqual({ id: 1 })
    const [first, second] = requests
    expect(second).toMatchObject({
      method: 'PATCH',
      url: '/tasks/1',
      body: '{"id":1,"title":"é"}',
      headers: {
        'content-type': 'application/json',
        token: '2',
        'idempotency-key': first!.headers['idempotency-key'],
      },
    })
    expect(first!.headers['idempotency-key']).toHaveLength(36)
  })

  test.each([
    [reply(503), 4],
    [reply(500), 1],
    [drop, 1],
  ])(
    'is only retried unasked when the server cannot have applied it (%#)',
    async (given, count) => {
      await send(given, {}, {})
      expect(requests).toHaveLength(count)
    },
  )

  const form = new FormData()
  form.set('title', 'x')
  test.each([
    ['FormData', {}, form, 'multipart/form-data; boundary=', 'name="title"'],
    ['a Blob', {}, new Blob(['a,b'], { type: 'text/csv' }), 'text/csv', 'a,b'],
    ['a string', {}, 'a "b"', 'application/json', '"a \\"b\\""'],
    [
      'a chosen body',
      { body: ({ title }: any) => ({ title }) },
      { id: 1, title: 'x' },
      'application/json',
      '{"title":"x"}',
    ],
  ])('sends %s', async (_, request, variables, type, body) => {
    await send(ok, request, variables)
    expect(requests[0]).toMatchObject({
      headers: { 'content-type': expect.stringContaining(type) },
      body: expect.stringContaining(body),
    })
  })

  test('sends no body for the id of a DELETE', async () => {
    expect([await send(reply(204), { method: 'DELETE' }, 7), requests[0]!.body]).toEqual([null, ''])
  })
})

describe('a streamed response', () => {
  const asText = { reducer: (text: string, chunk: string) => text + chunk, initialValue: '' }

  test.each([
    ['itself', () => fetch(url)],
    ['its body', async () => (await fetch(url)).body],
  ])('given as %s keeps a split character whole', async (_, streamFn) => {
    const bytes = Buffer.from('a😀b')
    const inTwo: Reply = (response) => {
      response.write(bytes.subarray(0, 3))
      const stop = client.getQueryCache().subscribe(() => (stop(), response.end(bytes.subarray(3))))
    }
    expect(await get(inTwo, { queryFn: streamedQuery({ streamFn, ...asText }) })).toBe('a😀b')
  })

  test('with a failing status is an HttpError, not text', async () => {
    const queryFn = streamedQuery({ streamFn: () => fetch(url) })
    expect(await get(reply(401, '{"message":"Sign in"}'), { queryFn })).toMatchObject({
      status: 401,
      body: { message: 'Sign in' },
    })
  })
})
