import {
  hashKey,
  httpMutation,
  httpQuery,
  MutationObserver,
  onlineManager,
  QueryClient,
} from '@freshet/query-core'
import { getEventListeners } from 'node:events'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import {
  judge,
  leavesOutcomeUnknown,
  retryAfterOf,
} from '../../packages/query-persist/src/failures'
import {
  accept,
  api,
  json,
  page,
  redirect,
  reset,
  SIGN_IN_PAGE,
  startServer,
  task,
  type Reply,
} from './support/server'

let server: Awaited<ReturnType<typeof startServer>>
let url: string
let client: QueryClient

beforeEach(async () => {
  server = await startServer()
  url = `${server.origin}/tasks`
  const retries = { retry: 2, retryDelay: 0 }
  client = new QueryClient({ defaultOptions: { queries: retries, mutations: retries } })
})
afterEach(() => {
  vi.unstubAllGlobals()
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
  onlineManager.setOnline(true)
  return server.close()
})

async function read(reply: Reply, init = {}): Promise<any> {
  await server.answerWith(reply)
  return client.query(httpQuery(url, init)).catch((error) => error)
}

async function write(reply: Reply, request = {}, variables: unknown = {}): Promise<any> {
  await server.answerWith(reply)
  const options = { ...httpMutation({ url, ...request }), networkMode: 'always' as const }
  return new MutationObserver(client, options).mutate(variables).catch((error) => error)
}

const plain =
  (body: string | Buffer, type = 'text/plain'): Reply =>
  (response) =>
    response.writeHead(201, { 'Content-Type': type }).end(body)

describe("a write's answer", () => {
  test.each([
    ['Created', 'text/plain'],
    ['Created', 'application/json'],
    ['[ok] saved', 'text/plain'],
    ['<li>Milk</li>', 'text/html'],
  ])('may be %s as %s, unlike that of a query', async (text, type) => {
    expect(await write(plain(text, type))).toBe(text)
    expect((await read(plain(text, type))).message).toContain('is not JSON')
  })

  test('that is no text is given as bytes', async () => {
    expect(await write(plain(Buffer.of(0x89, 0x50), 'image/png'))).toEqual(
      Uint8Array.of(0x89, 0x50),
    )
  })

  test.each([
    ['a whole page', page(200, SIGN_IN_PAGE), true],
    ['a page in Latin-1', plain(Buffer.from('<html>Café', 'latin1')), true],
    ['broken JSON', plain('{"id":'), false],
  ])('may not be %s', async (_, reply, isIntercepted) => {
    expect(await write(reply)).toMatchObject({ name: 'HttpError', method: 'POST', isIntercepted })
  })
})

describe('a redirect', () => {
  test.each(['/login?state=SECRET', '/users/sign_in', '/Account/Login', '/oauth2/authorize'])(
    'to %s is an error, even with JSON',
    async (path) => {
      const reply = redirect(302, path, json(200, {}))
      const words = `was redirected to a sign-in (${server.origin}${path.split('?')[0]})`
      expect((await write(reply)).message).toContain(words)
      expect((await read(reply)).message).toContain(words)
    },
  )

  test.each([
    ['/tasks', '/tasks/1'],
    ['/tasks', '/tasks/login'],
    ['/tasks', '/authors/1'],
    ['/drafts', '/pages/login'],
    ['/login', '/v2/login'],
  ])('from %s to %s is followed', async (from, to) => {
    expect(await write(redirect(303, to, accept), { url: server.origin + from })).toEqual(task)
  })
})

describe('Retry-After', () => {
  test.each(['Tue Jan  1 00:00:30 2030', 'Tuesday, 01-Jan-30 00:00:30 GMT'])(
    'of %s is in GMT',
    async (date) => {
      vi.stubEnv('TZ', 'America/New_York')
      client.setDefaultOptions({ mutations: { retry: false } })
      const headers = { 'Retry-After': date, Date: 'Tue, 01 Jan 2030 00:00:00 GMT' }
      expect(retryAfterOf(await write(api(503, headers)))).toBe(30_000)
    },
  )

  test('of over 5 minutes fails at once', async () => {
    const reply = api(429, { 'Retry-After': '301' })
    expect([(await read(reply)).status, (await write(reply)).status]).toEqual([429, 429])
    expect(server.requests).toHaveLength(2)
  })
})

describe('a given signal', () => {
  test.each([read, write])('ends the request, with no retry (%#)', async (call) => {
    const controller = new AbortController()
    const reason = new Error('Left the page')
    expect(await call(() => controller.abort(reason), { signal: controller.signal })).toBe(reason)
    expect(server.requests).toHaveLength(1)
  })

  test('that is already aborted sends nothing, and does not look like a timeout', async () => {
    const error = await write(accept, { signal: AbortSignal.abort() })
    expect([error.name, judge(error), server.requests]).toEqual(['AbortError', 'refused', []])
  })

  test('leaves cancelling to work, and is let go', async () => {
    const { signal } = new AbortController()
    await new Promise((closed) => {
      void read((response) => (response.on('close', closed), client.cancelQueries()), { signal })
    })
    expect(getEventListeners(signal, 'abort')).toEqual([])
  })
})

describe('the key of a query with a body', () => {
  const hashOf = (body: unknown) => hashKey(httpQuery(url, { method: 'POST', body }).queryKey)
  const [a, b] = ['a', 'b'].map((text) => new File([text], 'photo', { lastModified: 0 }))
  function formWith(file: File) {
    const form = new FormData()
    form.set('photo', file)
    return form
  }

  test.each([
    ['files', (isA: boolean) => (isA ? a : b)],
    ['forms with files', (isA: boolean) => formWith(isA ? a! : b!)],
    ['buffers', (isA: boolean) => Uint8Array.of(+isA).buffer],
    ['views', (isA: boolean) => new DataView(Uint8Array.of(0, 1).buffer, +isA, 1)],
  ])('tells %s apart', (_, bodyOf) => {
    expect(hashOf(bodyOf(true))).toBe(hashOf(bodyOf(true)))
    expect(hashOf(bodyOf(true))).not.toBe(hashOf(bodyOf(false)))
  })
})

test('a huge message is cut short in the error, and whole in its body', async () => {
  const message = `a${'😀'.repeat(500_000)}`
  const error = await write(json(400, { message }))
  expect(error.message).toBe(`POST ${url} answered 400: a${'😀'.repeat(249)}…`)
  expect(error.body.message === message).toBe(true)
})

describe('with no TextDecoder', () => {
  beforeEach(() => void vi.stubGlobal('TextDecoder', undefined))

  test.each([
    [plain('\ufeff"é 100% 😀 %41"'), 'é 100% 😀 %41'],
    [plain('"a"', 'application/json; charset=ISO-8859-1'), 'a'],
  ])('an answer is read (%#)', async (reply, value) => {
    expect([await write(reply), await read(reply)]).toEqual([value, value])
  })

  test('text is not garbled', async () => {
    const { message } = await read(plain(Buffer.from('"é"', 'latin1')))
    expect(message).toContain('cannot be read as utf-8')
  })
})

describe('keepalive', () => {
  async function keptAlive(...bodies: unknown[]) {
    const calls = vi.spyOn(globalThis, 'fetch').mockClear()
    const results = await Promise.all(
      bodies.map((body) => write(accept, { keepalive: true }, body)),
    )
    expect(results).toEqual(bodies.map(() => task))
    return calls.mock.calls.map(([, init]) => !!init!.keepalive)
  }

  test('is dropped for a body of over 64 kB', async () => {
    const form = new FormData()
    form.set('photo', new Blob([new Uint8Array(70_000)]))
    const large = ['€'.repeat(22_000), form, new Uint8Array(70_000), new Blob(['a'.repeat(70_000)])]
    expect(await keptAlive(...large, 'small')).toEqual([false, false, false, false, true])
  })

  test('is dropped while other requests use up the quota', async () => {
    const half = 'a'.repeat(40_000)
    expect(await keptAlive(half, half)).toEqual([true, false])
    expect(await keptAlive(half)).toEqual([true])
  })
})

describe('a request that cannot be sent', () => {
  const file = new File(['a'], 'a.png')

  test.each([
    [{ caption: 'a', file, tags: new Set() }, 'File in body.file. Send a FormData'],
    [{ posts: [{ tags: new Set(['a']) }] }, 'Set in body.posts.0.tags. Convert it to an array'],
    [new Map([['a', 1]]), 'Map in body. Convert it'],
    [new ReadableStream(), 'ReadableStream in body. Read it into a Blob'],
    [{ bytes: new ArrayBuffer(1) }, 'ArrayBuffer in body.bytes'],
    [{ owner: Promise.resolve(1) }, 'Promise in body.owner'],
    [{ id: 1n }, 'BigInt in body.id. Convert it to a string'],
  ])('names the field that JSON would lose (%#)', async (body, words) => {
    const error = await write(accept, {}, body)
    expect(error.message).toContain(words)
    expect([judge(error), leavesOutcomeUnknown(error), server.requests]).toEqual([
      'refused',
      false,
      [],
    ])
  })

  test('is not one with dates, classes, or a toJSON of its own', async () => {
    class Point {
      x = 1
    }
    const tags = Object.assign(new Set(), { toJSON: () => ['a'] })
    await write(accept, {}, { at: new Date(0), point: new Point(), tags, empty: {}, none: null })
    expect(server.requests[0]!.body).toBe(
      '{"at":"1970-01-01T00:00:00.000Z","point":{"x":1},"tags":["a"],"empty":{},"none":null}',
    )
  })

  test.each([
    { url: 'http://' },
    { url: '/tasks' },
    { url: 'htp://localhost/tasks' },
    { method: 'TRACE' },
    { method: 'GET', body: () => ({}) },
    { headers: { Expect: 'x' } },
  ])('for %o is not retried, nor taken for the network', async (request) => {
    const calls = vi.spyOn(globalThis, 'fetch')
    const error = await write(accept, request)
    expect(error.message).toContain('was not sent, as fetch refuses it')
    expect([judge(error), calls.mock.calls.length]).toEqual(['refused', 1])
  })
})

describe('the Idempotency-Key header', () => {
  test('is named when another origin gives no answer while online', async () => {
    const isNamed = async (call = write) => (await call(reset)).message.includes('Idempotency-Key')
    vi.stubGlobal('location', new URL(server.origin))
    expect(await isNamed()).toBe(false)
    vi.stubGlobal('location', new URL('https://app.test'))
    expect([await isNamed(), await isNamed(read)]).toEqual([true, false])
    onlineManager.setOnline(false)
    expect(await isNamed()).toBe(false)
  })

  test('can be quoted', async () => {
    const headers = (_: unknown, { idempotencyKey }: any) => ({
      'Idempotency-Key': `"${idempotencyKey}"`,
    })
    await write(accept, { headers })
    expect(server.requests[0]!.headers['idempotency-key']).toMatch(/^"[\w-]{36}"$/)
  })
})
