import { isNotFound, notFound } from '@tanstack/react-router'
import { createMiddleware } from '@tanstack/react-start'

/** A failure whose message is meant for the user. */
class Refusal extends Error {}

/** Start sends the message of whatever a server function throws to the browser. This stops that. */
const hideFailures = createMiddleware({ type: 'function' }).server(async ({ next }) => {
  try {
    return await next()
  } catch (error) {
    if (error instanceof Refusal || isNotFound(error)) throw error
    console.error(error)
    // eslint-disable-next-line preserve-caught-error -- the cause must stay on the server
    throw new Error('The server had a problem.')
  }
})

async function requestTasks(path: string, init?: RequestInit): Promise<Response> {
  const { API_URL = 'http://127.0.0.1:4100' } = process.env
  const response = await fetch(`${API_URL}/api/tasks${path}`, init)
  if (response.status === 404) throw notFound()
  if (response.status === 400) throw new Refusal((await response.json()).error)
  if (!response.ok) throw new Error(`The demo server failed: ${await response.text()}`)
  return response
}

/** Hands server functions the demo server, where an app would hand them its user and database. */
export const withDemoServer = createMiddleware({ type: 'function' })
  .middleware([hideFailures])
  .server(({ next }) => next({ context: { requestTasks } }))
