import { once } from 'node:events'
import { createServer, request } from 'node:http'
import type { AddressInfo } from 'node:net'

/** What a failing server says, and no page may. */
export const SERVER_DETAIL = 'password-of-the-database'

/** Stands between an app's server and the demo server, to list, hold or fail its requests. */
export class Gateway {
  /** Each as its method and path, such as `GET /api/tasks/7`. */
  requests: string[] = []
  #demoUrl = ''
  #holds: Array<{ pattern: RegExp; released: Promise<void> }> = []
  #failing?: RegExp

  readonly #server = createServer(async (incoming, outgoing) => {
    const { method, url, headers } = incoming
    const line = `${method} ${url}`
    const target = new URL(url!, this.#demoUrl)
    this.requests.push(line)
    for (const { pattern, released } of this.#holds) if (pattern.test(line)) await released
    if (this.#failing?.test(line)) return void outgoing.writeHead(500).end(SERVER_DETAIL)

    const forwarded = request(target, { method, headers }, (answer) => {
      answer.on('error', () => outgoing.destroy())
      answer.pipe(outgoing.writeHead(answer.statusCode!, answer.headers))
    })
    incoming.pipe(forwarded).on('error', () => outgoing.destroy())
  })

  async listen() {
    await once(this.#server.listen(0, '127.0.0.1'), 'listening')
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`
  }

  /** Starts afresh, in front of another demo server. */
  connect(demoUrl: string) {
    this.#demoUrl = demoUrl
    this.requests = []
    this.#holds = []
    this.recover()
  }

  /** Keeps matching requests waiting until the returned function is called. */
  hold(pattern: RegExp) {
    let release!: () => void
    this.#holds.push({ pattern, released: new Promise((resolve) => (release = resolve)) })
    return release
  }

  fail(pattern: RegExp) {
    this.#failing = pattern
  }

  recover() {
    this.#failing = undefined
  }

  /** Changes the demo server directly, which is not listed among the requests. */
  async send(method: string, path: string, body?: object) {
    const response = await fetch(new URL(path, this.#demoUrl), {
      method,
      body: JSON.stringify(body),
    })
    return response.json()
  }

  close() {
    this.#server.close().closeAllConnections()
  }
}
