import type { Faults } from '@freshet/example-board/model'
import type { HttpBindings } from '@hono/node-server'
import { Hono, type MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { setTimeout as sleep } from 'node:timers/promises'
import { z } from 'zod'
import { parseBody } from './input'

const rate = z.number().min(0).max(1)
const changes = z
  .strictObject({ latency: z.number().min(0).max(60_000), failureRate: rate, dropRate: rate })
  .partial()

/** Delays requests, fails some before they have any effect, and drops the answer to some writes. */
export function injectFaults(faults: Faults): MiddlewareHandler {
  return async (c, next) => {
    const { latency, failureRate, dropRate } = faults
    await sleep(Math.random() * latency)
    if (Math.random() < failureRate) {
      throw new HTTPException(500, { message: 'The server failed on purpose.' })
    }
    await next()
    await sleep(Math.random() * latency)
    if (c.req.method !== 'GET' && Math.random() < dropRate)
      (c.env as HttpBindings).outgoing.destroy()
  }
}

export function faultRoutes(faults: Faults): Hono {
  return new Hono()
    .get('/', (c) => c.json(faults))
    .patch('/', async (c) => c.json(Object.assign(faults, await parseBody(changes, c))))
}
