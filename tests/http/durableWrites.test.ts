import { MutationObserver, noop, optimisticDelete, OutboxObserver } from '@freshet/query-core'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { memoryStorage, restoredTab } from '../support/storage'
import { clients, type ClientName } from './support/clients'
import { failures, outcomeFor, tellsMethod, type Failure, type Outcome } from './support/failures'
import { accept, reset, startServer, type Reply } from './support/server'

let server: Awaited<ReturnType<typeof startServer>>
beforeAll(async () => void (server = await startServer()))
afterAll(() => server.close())

/** Where the write is after the failure, after it again a minute later, and once the server is well. */
const COURSES: Record<Outcome, string[]> = {
  accepted: ['gone', 'gone', 'gone'],
  done: ['gone', 'gone', 'gone'],
  wait: ['retrying', 'retrying', 'gone'],
  blocked: ['blocked', 'blocked', 'gone'],
  mayPass: ['retrying', 'failed', 'failed'],
  refused: ['failed', 'failed', 'failed'],
}

async function send(name: ClientName, failure: Failure) {
  const storage = memoryStorage()
  const { client } = await restoredTab(storage)
  const outbox = new OutboxObserver(client)
  const method = failure.method ?? 'POST'
  let timeout = 30_000
  async function mutationFn(_: unknown, context: any) {
    const result = await clients[name]({ origin: server.origin, method, timeout })(
      { title: 'a' },
      context,
    )
    failure.afterwards?.(result)
    return result
  }
  // Each wait counts as a minute, and `resume` cuts it short.
  const options: any = { mutationKey: ['save'], mutationFn, durable: true, retryDelay: 60_000 }
  const needsHelper = method === 'DELETE' && !tellsMethod(name)
  const mutation = new MutationObserver(
    client,
    needsHelper ? optimisticDelete({ ...options, queryKey: ['tasks'] }) : options,
  )

  function whereItIs() {
    const { status, failed } = outbox.getCurrentResult()
    const stored = ['write', 'failed'].map((kind) => storage.ofKind(kind).length)
    const place = failed.length ? 'failed' : status === 'idle' ? 'gone' : status
    expect(stored, `records of a write that is ${place}`).toEqual(
      place === 'gone' ? [0, 0] : place === 'failed' ? [0, 1] : [1, 0],
    )
    return place
  }
  async function attempt(reply: Reply) {
    await server.answerWith(reply)
    timeout = (reply === failure.reply && failure.timeout) || 30_000
    const { isIdle, isPending, failureCount } = mutation.getCurrentResult()
    if (isIdle) mutation.mutate(1 as never).catch(noop)
    else outbox.resume()
    if (isIdle || isPending) {
      await new Promise<void>((resolve) =>
        mutation.subscribe(
          (now) => (!now.isPending || now.failureCount > failureCount) && resolve(),
        ),
      )
    }
    return whereItIs()
  }

  if (failure.isRepeat) await attempt(reset)
  const places = [await attempt(failure.reply), await attempt(failure.reply), await attempt(accept)]
  return { places, status: mutation.getCurrentResult().status }
}

describe.each(Object.keys(clients) as ClientName[])('a durable write through %s', (name) => {
  test.each(failures.map((failure) => [failure.name, outcomeFor(failure, name), failure] as const))(
    'meets %s: %s',
    async (_, outcome, failure) => {
      const places = COURSES[outcome]
      expect(await send(name, failure)).toEqual({
        places,
        status: places[2] === 'gone' ? 'success' : 'error',
      })
    },
  )
})
