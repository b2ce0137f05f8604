import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import {
  findInterception,
  judge,
  leavesOutcomeUnknown,
  retryAfterOf,
} from '../../packages/query-persist/src/failures'
import { clients, type ClientName } from './support/clients'
import { tellsHeaders, type Failure } from './support/failures'
import { api, cutBody, down, json, page, redirect, reset, startServer } from './support/server'

let server: Awaited<ReturnType<typeof startServer>>
beforeAll(async () => void (server = await startServer()))
afterAll(() => server.close())

/** One attempt at a write. It gives the error, if there is one. */
async function attempt(client: ClientName, failure: Pick<Failure, 'reply' | 'method'>) {
  const { reply, method = 'POST' } = failure
  await server.answerWith(reply)
  const mutationFn = clients[client]({ origin: server.origin, method, timeout: 30_000 })
  const context: any = { idempotencyKey: 'key', signal: new AbortController().signal }
  try {
    return await findInterception(await mutationFn({ title: 'a' }, context))
  } catch (error) {
    return error
  }
}

describe.each(Object.keys(clients) as ClientName[])('%s', (client) => {
  test('an error that the app has wrapped counts as its cause', async () => {
    const verdicts = []
    for (const reply of [reset, api(401), api(500), api(422)]) {
      verdicts.push(judge(new Error('Could not save', { cause: await attempt(client, { reply }) })))
    }
    expect(verdicts).toEqual(['wait', 'blocked', 'mayPass', 'refused'])
  })

  test('the outcome is unknown unless the server refused or was never reached', async () => {
    const unknown = []
    for (const reply of [reset, api(500), page(502), api(429), api(503), api(401), api(400)]) {
      unknown.push(leavesOutcomeUnknown(await attempt(client, { reply })))
    }
    expect(unknown).toEqual([true, true, true, false, false, false, false])
  })

  if (!tellsHeaders(client)) return
  test('Retry-After is read', async () => {
    const asked = await attempt(client, { reply: api(429, { 'Retry-After': '86400' }) })
    const unasked = await attempt(client, { reply: api(429) })
    expect([retryAfterOf(asked), retryAfterOf(unasked)]).toEqual([86_400_000, 0])
  })
})

test.each(['fetch', 'httpMutation', 'axios'] as const)(
  '%s knows that a refused connection carried nothing, unlike a cut one',
  async (client) => {
    expect(leavesOutcomeUnknown(await attempt(client, { reply: down }))).toBe(false)
    expect(leavesOutcomeUnknown(await attempt(client, { reply: cutBody }))).toBe(true)
  },
)

test.each(['fetch', 'httpMutation', 'axios', 'ky', 'ofetch'] as const)(
  '%s does not take the 404 of a sign-in for that of a deleted item',
  async (client) => {
    const reply = redirect(307, '/login', json(404, {}))
    const error = await attempt(client, { reply, method: 'DELETE' })
    expect(judge(error, { mayHaveArrived: true, isDelete: true })).toBe('wait')
  },
)

test.each([
  ['UNAUTHENTICATED', 'blocked'],
  ['INTERNAL_SERVER_ERROR', 'mayPass'],
  ['BAD_USER_INPUT', 'refused'],
])('a GraphQL error %s in a 200 is %s', async (code, verdict) => {
  const reply = json(200, { errors: [{ message: 'Network error', extensions: { code } }] })
  expect(judge(await attempt('graphql-request', { reply }))).toBe(verdict)
})

describe.each(Object.keys(clients).filter((name) => /^supabase/.test(name)) as ClientName[])(
  '%s',
  (client) => {
    test('a broken constraint is refused, even on a repeat', async () => {
      const reply = json(409, {
        code: '23505',
        message: 'duplicate key',
        details: null,
        hint: null,
      })
      expect(judge(await attempt(client, { reply }), { mayHaveArrived: true })).toBe('refused')
    })

    test('a repeated delete that finds no row is done', async () => {
      const details = 'The result contains 0 rows'
      const reply = json(406, { code: 'PGRST116', message: 'No row', details, hint: null })
      const error = await attempt(client, { reply, method: 'DELETE' })
      expect(judge(error, { mayHaveArrived: true, isDelete: true })).toBe('done')
    })
  },
)

test.each([
  ['a relative URL in Node', () => fetch('/tasks')],
  ['a mistyped scheme', () => fetch(server.origin.replace('http', 'htp'))],
  ['a bad header', () => fetch(server.origin, { headers: { Note: 'network\nconnection' } })],
  ['a header that Node refuses', () => fetch(server.origin, { headers: { Expect: 'x' } })],
])('fetch with %s is refused', async (_, call) => {
  await server.answerWith(api(200))
  const error = await call().catch((error) => error)
  expect([error.name, judge(error)]).toEqual(['TypeError', 'refused'])
})
