import type { QueryClient } from './queryClient'
import type { QueryKey } from '../keys/key'

/** For the clients whose keys may hold a framework's refs: what reads them. */
export const keyReaders: WeakMap<QueryClient, (key: unknown) => QueryKey> =
  /* @__PURE__ */ new WeakMap()

export const readKey = (client: QueryClient, key: QueryKey): QueryKey =>
  keyReaders.get(client)?.(key) ?? key
