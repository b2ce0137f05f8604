import {
  environmentManager,
  QueryClient,
  QueryObserver,
  readEvents,
  subscribedQuery,
} from '@freshet/query-core'
import { once } from 'node:events'
import { createServer, type RequestListener, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { expect, onTestFinished, test, vi } from 'vitest'

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void (server.closeAllConnections(), server.close()))
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

const asStream = (response: ServerResponse) =>
  response.writeHead(200, { 'Content-Type': 'text/event-stream; charset=utf-8' })

const eventually = (check: () => unknown) => vi.waitFor(check, { interval: 2, timeout: 10_000 })

test('events come as they are sent, and leaving the loop closes the connection', async () => {
  let stream!: ServerResponse
  const euro = Buffer.from('€')
  const url = await serve((_, response) => {
    stream = asStream(response)
    stream.write(
      Buffer.concat([Buffer.from('id: 1\r\ndata: a\r\n\r\ndata: '), euro.subarray(0, 1)]),
    )
  })
  const events = []
  for await (const event of readEvents(await fetch(url))) {
    if (events.push(event) === 2) break
    stream.write(Buffer.concat([euro.subarray(1), Buffer.from('\n\n')]))
  }
  expect(events).toEqual(['a', '€'].map((data) => ({ event: 'message', data, id: '1' })))
  await eventually(() => expect(stream.destroyed).toBe(true))
})

test('a line that never ends is refused, and its connection closed', async () => {
  let stream!: ServerResponse
  const url = await serve((_, response) => {
    const fill = () => {
      while (stream.write('x'.repeat(2 ** 16)));
    }
    stream = asStream(response).on('drain', fill)
    fill()
  })
  await expect(readEvents(await fetch(url)).next()).rejects.toThrow(
    `${url}/ sent an event of over 16 MB`,
  )
  await eventually(() => expect(stream.destroyed).toBe(true))
})

test.each([
  [401, 'application/json', '{"message":"Sign in"}', { body: { message: 'Sign in' } }],
  [200, 'text/html', '<!DOCTYPE html><html></html>', { isIntercepted: true }],
])('a %i with %s is an HttpError that has no credentials', async (status, type, body, fields) => {
  const url = await serve((_, response) =>
    response.writeHead(status, { 'Content-Type': type }).end(body),
  )
  const events = readEvents(await fetch(`${url}/?access_token=secret`))
  const error = await events.next().catch((error) => error)
  expect(error).toMatchObject({ name: 'HttpError', status, ...fields })
  expect(error.message).toContain(`${url}/ answered`)
})

test('a subscription reconnects after a drop, and catches up on what it missed', async () => {
  environmentManager.setIsServer(() => false)
  onTestFinished(() => environmentManager.setIsServer(() => true))
  const messages = ['a']
  const streams: ServerResponse[] = []
  const url = await serve((request, response) => {
    if (request.url === '/') return void response.end(JSON.stringify(messages))
    streams.push(asStream(response))
    response.flushHeaders()
  })
  const onSubscriptionError = vi.fn()
  const options = subscribedQuery({
    queryKey: ['messages'],
    queryFn: async () => (await (await fetch(url)).json()) as string[],
    reconnectDelay: 1,
    onSubscriptionError,
    async subscribe({ signal, update, resync, isReconnect }) {
      const response = await fetch(`${url}/events`, { signal })
      if (isReconnect) void resync()
      for await (const { data } of readEvents(response)) update((all) => all && [...all, data])
    },
  })
  const observer = new QueryObserver(new QueryClient(), options)
  const stop = observer.subscribe(() => {})
  const shows = (text: string, connections: number) =>
    eventually(() =>
      expect([observer.getCurrentResult().data?.join(''), streams.length]).toEqual([
        text,
        connections,
      ]),
    )
  await shows('a', 1)
  streams[0]!.write('data: b\n\n')
  await shows('ab', 1)
  messages.push('b', 'c')
  streams[0]!.destroy()
  await shows('abc', 2)
  streams[1]!.write('data: d\n\n')
  await shows('abcd', 2)
  stop()
  await eventually(() => expect(streams[1]!.destroyed).toBe(true))
  expect(onSubscriptionError).toHaveBeenCalledOnce()
})
