import type { QueryClient } from '@freshet/query-core'
import { useState } from './react'

interface Held<T> {
  client: QueryClient
  value: T
  /** What was held before, until the new client has lasted for two renders in a row. */
  former?: Held<T>
  isPinned?: boolean
}

/** What `create` gave, until the hook gets another client. */
export function usePerClient<T>(client: QueryClient, create: () => T): T {
  const [held, hold] = useState<Held<T>>(() => ({ client, value: create() }))
  if (held.client === client || held.isPinned) {
    held.former = undefined
    return held.value
  }
  // To follow a client that is made anew by every render would fetch and render without end.
  const next = held.former
    ? { ...held.former, isPinned: true }
    : { client, value: create(), former: held }
  hold(next)
  try {
    if (process.env.NODE_ENV !== 'production' && held.former) {
      console.error(
        '[freshet] A hook is given a new QueryClient on every render, and stays with the first. Make it once, outside the component or in useState.',
      )
    }
  } catch {
    // Without a bundler there is no `process`.
  }
  return next.value
}
