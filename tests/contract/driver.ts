import type { QueryClient } from '@freshet/query-core'

/** A hook takes functions of its options and its client, and gives one that reads its result. */
export type Hook = (options?: () => any, client?: () => QueryClient) => () => any

export type Hooks = Record<
  | 'query'
  | 'infiniteQuery'
  | 'pagination'
  | 'autoSync'
  | 'autoSave'
  | 'remoteState'
  | 'queries'
  | 'mutation'
  | 'isFetching'
  | 'isMutating'
  | 'mutationState',
  Hook
> & {
  outbox(client?: QueryClient): () => any
  entity(entity: unknown, id: () => unknown): () => any
}

/** A component: calls hooks, and returns the function that works out the text that it shows. */
export type Setup = (hooks: Hooks, prop: () => number) => () => string

export interface Mounted {
  setProp(value: number): void
  /** Gives the provider another client. */
  setClient?(client: QueryClient): void
  unmount(): void
}

/** All that the contract needs to know of a framework. */
export interface Driver {
  /** Vue's hooks and plugin take a plain client, which cannot change. */
  hasFixedClient?: boolean
  mount(target: HTMLElement, client: QueryClient, setup: Setup): Mounted
  /** Runs `change`, and waits until the framework has put its effects on the page. */
  settle(change: () => unknown): Promise<void>
}

/** Makes the hooks from one adapter, which is given the name that follows "use" or "create". */
export function adaptHooks(
  adapt: (name: string, ...inputs: Parameters<Hook>) => () => any,
  entity: Hooks['entity'],
): Hooks {
  const names = [
    'Query',
    'InfiniteQuery',
    'Pagination',
    'AutoSync',
    'AutoSave',
    'RemoteState',
    'Queries',
    'Mutation',
    'IsFetching',
    'IsMutating',
    'MutationState',
  ]
  const entries = names.map((name) => [
    name[0]!.toLowerCase() + name.slice(1),
    (...inputs: Parameters<Hook>) => adapt(name, ...inputs),
  ])
  const outbox: Hooks['outbox'] = (client) => adapt('Outbox', client && (() => client))
  return { ...Object.fromEntries(entries), outbox, entity }
}
