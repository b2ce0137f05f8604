import { createHttpClient, MutationObserver, OutboxObserver } from '@freshet/query-core'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { memoryStorage, restoredTab } from '../support/storage'
import { REDIRECTED_POSTS, redirectingApi } from './support/redirects'
import { json, reset, startServer, type Reply } from './support/server'

let server: Awaited<ReturnType<typeof startServer>>
beforeEach(async () => void (server = await startServer()))
afterEach(() => server.close())

const IN_DOUBT = /was redirected to .*, and nothing shows that the write was made/

const methods = () => server.requests.map(({ method }) => method)

const post = (init = {}) =>
  createHttpClient({ baseUrl: server.origin, ...init })
    .request('/tasks', { method: 'POST', body: { title: 'a' }, ...init })
    .then(() => 'accepted', String)

/** React Native's ignores `redirect`, has no `redirected`, and gets past the cache by the URL. */
async function nativeFetch(url: string, init: RequestInit) {
  const response = await fetch(url, { ...init, redirect: 'follow' })
  const time = init.cache === 'no-store' && !response.redirected ? '?_=1' : ''
  return Object.defineProperties(response, { redirected: {}, url: { value: response.url + time } })
}

describe.each([
  ['in Node', {}],
  ['with headers to guard', { headers: { 'X-Key': 'k' } }],
  ['with redirect: follow', { redirect: 'follow' as const }],
  ['with a fetch like that of React Native', { fetch: nativeFetch }],
])('%s', (_, init) => {
  test.each(REDIRECTED_POSTS)('a POST after %s', async (_, routes, writes) => {
    const { reply, made } = redirectingApi(routes)
    await server.answerWith(reply)
    expect(await post(init)).toMatch(writes ? /^accepted$/ : IN_DOUBT)
    expect(made).toHaveLength(writes)
  })

  test('a POST that is not redirected is the only request', async () => {
    await server.answerWith(json(200, {}))
    expect(await post({ ...init, params: { text: "it's é|" } })).toBe('accepted')
    expect(methods()).toEqual(['POST'])
  })
})

const onlyForPost =
  (status: number, list: Reply): Reply =>
  (response, request) =>
    request.method === 'POST'
      ? response.writeHead(status, { Location: '/there' }).end()
      : (request.url === '/tasks' ? list : json(200, {}))(response, request)

test.each([
  ['a 301', onlyForPost(301, json(200, []))],
  ['a 302 whose check gets no answer', onlyForPost(302, reset)],
  ['a 302 whose check gets a 503', onlyForPost(302, json(503, {}))],
  ['a 302 for any method', redirectingApi({ moved: [302, '/home'] }).reply],
])('a durable write is kept after %s, and not sent again', async (_, reply) => {
  await server.answerWith(reply)
  const { client } = await restoredTab(memoryStorage())
  const add = createHttpClient({ baseUrl: server.origin }).mutation({ url: '/tasks' })
  const options = { ...add, mutationKey: ['add'], durable: true, retry: 3 }
  await expect(new MutationObserver(client, options).mutate('a')).rejects.toThrow(IN_DOUBT)
  expect(new OutboxObserver(client).getCurrentResult().failed).toMatchObject([{ variables: 'a' }])
  expect(methods().filter((method) => method === 'POST')).toHaveLength(1)
})

test('a 303 needs no check, and its Location may be UTF-8', async () => {
  const to = Buffer.from('/café').toString('latin1')
  await server.answerWith(redirectingApi({ result: [303, to] }).reply)
  expect(await post()).toBe('accepted')
  expect(server.requests.map(({ url }) => decodeURI(url!))).toEqual(['/tasks', '/café'])
})

test('redirect: manual fails a write at any redirect', async () => {
  await server.answerWith(onlyForPost(302, json(200, [])))
  expect(await post({ redirect: 'manual' })).toMatch(/answered 302/)
})

test.each([
  [303, 'key', /accepted/, ['POST', 'GET', 'POST', 'GET']],
  [303, undefined, /answered 401/, ['POST', 'GET']],
  [302, undefined, /answered 401/, ['POST', 'GET']],
  [307, undefined, /accepted/, ['POST', 'POST', 'POST', 'POST']],
])('a 401 after a %i, with the key %s', async (status, idempotencyKey, outcome, sent) => {
  let token = 'old'
  await server.answerWith((response, request) =>
    request.url === '/tasks'
      ? response.writeHead(status, { Location: '/tasks/7' }).end()
      : json(request.headers.authorization === 'new' ? 200 : 401, { id: 7 })(response, request),
  )
  const headers = () => ({ Authorization: token })
  const onUnauthorized = () => (token = 'new')
  expect(await post({ headers, onUnauthorized, idempotencyKey })).toMatch(outcome)
  expect([methods(), token]).toEqual([sent, 'new'])
})
