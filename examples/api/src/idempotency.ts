import type { MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { createHash } from 'node:crypto'

const KEYS_KEPT = 10_000

interface Answer {
  status: number
  body: string
}

/** Handles a write once per `Idempotency-Key`, and answers its repeats as it did the first. */
export function honourIdempotencyKeys(): MiddlewareHandler {
  const seen = new Map<string, { request: string; answer: Promise<Answer> }>()

  return async (c, next) => {
    const key = c.req.header('Idempotency-Key')
    if (!key || c.req.method === 'GET') return next()
    const body = new Uint8Array(await c.req.arrayBuffer())
    const request = `${c.req.method} ${c.req.path} ${createHash('sha256').update(body).digest('hex')}`

    const first = seen.get(key)
    if (first && first.request !== request) {
      const message = 'That Idempotency-Key was used for another request. Send a new one.'
      throw new HTTPException(422, { message })
    }
    if (first) {
      const { status, body } = await first.answer
      return new Response(body, { status, headers: { 'Content-Type': 'application/json' } })
    }

    // Stored while still under way, so that a repeat which overtakes it waits instead of writing.
    const answer = next().then(async () => ({
      status: c.res.status,
      body: await c.res.clone().text(),
    }))
    seen.set(key, { request, answer })
    if (seen.size > KEYS_KEPT) seen.delete(seen.keys().next().value!)
    if ((await answer).status >= 500) seen.delete(key)
  }
}
