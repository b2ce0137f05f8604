/**
 * A framework applies a hook's new options a moment after the state changed. A query function that
 * reads that state is already on the new key, so a refetch in between must wait:
 *
 *     id = 2 ── invalidate ─────── the hook moves to key 2 ── refetch
 *                   └ would store item 2 under key 1
 */
import { extend, type Extension, type Refetch } from '../client/extension'
import type { QueryClient } from '../client/queryClient'
import type { AnyQuery, AnyQueryObserver } from '../query/query'

/** What the owner of an observer can tell and do. */
export interface Hook {
  /** The target of the options that it has applied. */
  readonly target: string | undefined
  /** Whether the framework is yet to give it another target. */
  lags(): boolean
  /** Applies its newest options now. */
  sync(): void
}

const owners = /* @__PURE__ */ new WeakMap<AnyQueryObserver, Hook>()
const guardedClients = /* @__PURE__ */ new WeakSet<QueryClient>()

export const ownerOf = (observer: AnyQueryObserver): Hook | undefined => owners.get(observer)

export function noteOwner(client: QueryClient, observers: AnyQueryObserver[], hook: Hook): void {
  waitForHooks(client)
  for (const observer of observers) owners.set(observer, hook)
}

/**
 * Has the client's refetches wait for the hooks that lag. Given `nextUpdate`, those of an
 * invalidation always wait for it: new props, or an unmount, cannot be seen coming.
 */
export function waitForHooks(client: QueryClient, nextUpdate?: () => Promise<unknown>): void {
  if (guardedClients.has(client)) return
  guardedClients.add(client)
  const holdRefetch: Extension['holdRefetch'] = (refetch) => {
    const hooks = new Map<Hook, string | undefined>()
    for (const query of refetch.matches)
      for (const hook of hooksOf(query)) hooks.set(hook, hook.target)
    const lagging = [...hooks.keys()].filter((hook) => hook.lags())
    const update = refetch.trigger === 'invalidation' ? nextUpdate?.() : undefined
    if (update || lagging.length) return refetchLater(client, refetch, hooks, lagging, update)
  }
  extend(client, { holdRefetch })
}

const hooksOf = (query: AnyQuery): Hook[] =>
  query.observers.flatMap((observer) => owners.get(observer) ?? [])

async function refetchLater(
  client: QueryClient,
  { matches, filters, trigger, start }: Refetch,
  targets: Map<Hook, string | undefined>,
  lagging: Hook[],
  update: Promise<unknown> | undefined,
): Promise<void> {
  const before = new Map(matches.map((query) => [query, { hooks: hooksOf(query), run: query.run }]))
  // A framework has queued its update by now, as a microtask.
  await update
  // The state may also have changed after the call.
  const late = [...targets.keys()].filter((hook) => hook.lags())
  if (late.length) await undefined

  const moved = new Set([...lagging, ...late])
  for (const [hook, target] of targets) if (hook.target !== target) moved.add(hook)
  const due: AnyQuery[] = []
  const begun: AnyQuery[] = []
  for (const query of new Set([
    ...matches,
    ...client.getQueryCache().findAll({ ...filters, type: 'all' }),
  ])) {
    const was = before.get(query)
    if (!query.isCached) continue
    // Its function may now fetch another key's data. Whoever uses it next brings a better one.
    if (!query.observers.length && was?.hooks.some((hook) => moved.has(hook))) {
      if (trigger !== 'invalidation' && query.state.data !== undefined) query.invalidate()
    } else if (!update && was && query.run && query.run !== was.run) begun.push(query)
    else due.push(query)
  }
  await Promise.all([start(due), start(begun, { cancelRefetch: false })])
}
