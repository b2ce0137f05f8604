import {
  createHttpClient,
  HttpError,
  MutationObserver,
  noop,
  OutboxObserver,
  QueryClient,
} from '@freshet/query-core'
import { afterEach, beforeEach, expect, test } from 'vitest'
import { z } from 'zod'
import { eventually, memoryStorage, restoredTab } from '../support/storage'
import { json, startServer } from './support/server'

let server: Awaited<ReturnType<typeof startServer>>
beforeEach(async () => void (server = await startServer()))
afterEach(() => server.close())

const apiWith = (getError = (body) => body.errors) =>
  createHttpClient({ baseUrl: server.origin, getError })

test.each([
  [(body) => body.errors, { errors: [{ message: 'No title' }, {}] }, ': No title'],
  [(body) => !body.ok, { ok: false, error: 'too_long' }, ': too_long'],
  [async (body) => body.why, { why: 'Closed' }, ': Closed'],
  [(body) => !body.ok, {}, ''],
])('%s fails every kind of request, with no retry', async (getError, body, reason) => {
  await server.answerWith(json(200, body))
  const [api, client] = [apiWith(getError), new QueryClient()]
  const outcomes = await Promise.allSettled([
    client.query(api.query('/a')),
    api.request('/a'),
    api.request('/a', { method: 'POST' }),
    new MutationObserver(client, { ...api.mutation({ url: '/a' }), retry: 3 }).mutate({}),
  ])
  for (const { reason: error } of outcomes as PromiseRejectedResult[]) {
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({ status: 200, body })
    expect(error.message.split('/a ')[1]).toBe(`answered 200 with an error${reason}`)
  }
  expect(server.requests).toHaveLength(4)
})

test.each([{ data: 1 }, { data: 1, errors: [] }, null])('%j is no error', async (body) => {
  await server.answerWith(json(200, body))
  expect(await apiWith().request('/a', { method: 'POST' })).toEqual(body)
})

test("a request's own comes in place of its client's", async () => {
  await server.answerWith(json(200, { errors: ['partial'] }))
  expect(await apiWith().request('/a', { getError: noop })).toEqual({ errors: ['partial'] })
})

test('one that is no function is refused', () => {
  expect(() => apiWith('errors' as any)).toThrow('getError must be a function')
})

test.each([
  [
    'that also misses its schema',
    'BAD_USER_INPUT',
    { schema: z.object({ data: z.object({}) }) },
    1,
  ],
  ['that is too large to read', 'BAD_USER_INPUT', { maxBytes: 5 }, 1],
  ['that asks for a sign-in', 'UNAUTHENTICATED', {}, 0],
])('a durable write is not lost to a refusal %s', async (_, code, init, failures) => {
  await server.answerWith(json(200, { errors: [{ message: 'No', extensions: { code } }] }))
  const { client } = await restoredTab(memoryStorage())
  const options = { ...apiWith().mutation({ url: '/a', ...init }), mutationKey: ['a'] }
  new MutationObserver(client, { ...options, durable: true }).mutate('a').catch(noop)
  const write = [{ variables: 'a' }]
  await eventually(() =>
    expect(new OutboxObserver(client).getCurrentResult()).toMatchObject(
      failures ? { failed: write } : { status: 'blocked', pending: write },
    ),
  )
})
