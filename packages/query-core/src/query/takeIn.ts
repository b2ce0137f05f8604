import type { QueryClient } from '../client/queryClient'

/** What the app hands over to be kept, as the client's extensions want it. */
export function takeIn<T>({ extensions }: QueryClient, value: T): T {
  for (const each of extensions) if (each.takeIn) value = each.takeIn(value)
  return value
}
