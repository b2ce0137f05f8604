// A server on loopback that fails in each of the ways that the outbox tells apart.
import { once } from 'node:events'
import { createServer, STATUS_CODES, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

export type Reply = (response: ServerResponse, request: IncomingMessage) => unknown

/** The answer to a write that is accepted. */
export const task = { id: 1, title: 'a' }

export const SIGN_IN_PAGE =
  '<!DOCTYPE html>\n<html><head><title>Guest Wi-Fi</title></head><body><form></form></body></html>'

/** Each client posts to a path that names its protocol, and gets answers in that protocol's form. */
const protocolOf = ({ url }: IncomingMessage) =>
  /^\/(trpc|graphql|rest)\b/.exec(url!)?.[1] ?? 'plain'

/** PostgREST's codes. Any other status comes from the gateway in front of it. */
const DATABASE_CODES: Record<number, string> = {
  400: '22P02',
  401: 'PGRST301',
  403: '42501',
  404: 'PT404',
  500: 'XX000',
  503: 'PGRST001',
}

function envelope(request: IncomingMessage, status: number) {
  const isOk = status < 300
  const message = 'The server says no'
  switch (protocolOf(request)) {
    case 'trpc': {
      const error = { message, code: -32600, data: { httpStatus: status } }
      const answer = isOk ? { result: { data: task } } : { error }
      return request.url!.includes('batch=1') ? [answer] : answer
    }
    case 'graphql':
      return isOk ? { data: { task } } : { errors: [{ message }] }
    case 'rest': {
      const code = DATABASE_CODES[status]
      if (isOk) return task
      return code ? { code, message, details: null, hint: null } : { message: STATUS_CODES[status] }
    }
    default:
      return isOk ? task : { message }
  }
}

export const json =
  (status: number, body: unknown, headers = {}): Reply =>
  (response) =>
    response
      .writeHead(status, { 'Content-Type': 'application/json', ...headers })
      .end(JSON.stringify(body))

/** The API itself answers. */
export const api =
  (status: number, headers = {}): Reply =>
  (response, request) =>
    json(status, envelope(request, status), headers)(response, request)

/** Something in front of the API answers. */
export const page =
  (status: number, html = `<html><body><h1>${status}</h1></body></html>`): Reply =>
  (response) =>
    response.writeHead(status, { 'Content-Type': 'text/html' }).end(html)

export const redirect =
  (status: number, path: string, there: Reply): Reply =>
  (response, request) =>
    request.url === path
      ? there(response, request)
      : response.writeHead(status, { Location: path }).end()

export const accept = api(201)
export const reset: Reply = (response) => response.socket!.resetAndDestroy()
export const neverAnswer: Reply = () => {}
export const cutBody: Reply = (response) =>
  response
    .writeHead(201, { 'Content-Type': 'application/json', 'Content-Length': 100 })
    .write('{"id":1,', () => response.destroy())
/** In place of a reply: the server does not listen. */
export const down: Reply = () => {}

export async function startServer() {
  let reply = accept
  const requests: Array<Pick<IncomingMessage, 'method' | 'url' | 'headers'> & { body: string }> = []
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request
    requests.push({ method, url, headers, body: await text(request).catch(() => '') })
    // A pooled connection would turn the next refusal into a reset.
    response.setHeader('Connection', 'close')
    reply(response, request)
  })
  const listen = (port: number) => once(server.listen(port, '127.0.0.1'), 'listening')
  await listen(0)
  const { port } = server.address() as AddressInfo

  async function close() {
    if (!server.listening) return
    server.closeAllConnections()
    await once(server.close(), 'close')
  }
  /** Answers every request from now on with `next`. */
  async function answerWith(next: Reply) {
    reply = next
    if (next === down) await close()
    else if (!server.listening) await listen(port)
  }
  return { origin: `http://127.0.0.1:${port}`, requests, answerWith, close }
}
