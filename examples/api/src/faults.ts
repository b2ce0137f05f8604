import type { Faults } from '@freshet/example-board/model'
import { Hono, type MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { setTimeout as sleep } from 'node:timers/promises'
import { z } from 'zod'
import { parseBody } from './input'

const changes = z
  .strictObject({ latency: z.number().min(0).max(60_000), failureRate: z.number().min(0).max(1) })
  .partial()

/** Delays requests, and fails some of them before they have any effect. */
export function injectFaults(faults: Faults): MiddlewareHandler {
  return async (_, next) => {
    const { latency, failureRate } = faults
    await sleep(latency)
    if (Math.random() < failureRate) {
      throw new HTTPException(503, { message: 'The server failed on purpose.' })
    }
    await next()
  }
}

export function faultRoutes(faults: Faults): Hono {
  return new Hono()
    .get('/', (c) => c.json(faults))
    .patch('/', async (c) => c.json(Object.assign(faults, await parseBody(changes, c))))
}
