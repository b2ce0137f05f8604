import type { QueryClient } from '@freshet/query-core'
import {
  LiveResult,
  readKeys,
  shapeOfDepth,
  type Signal,
  type SourceFactory,
} from '@freshet/query-core/internal'
import {
  computed,
  effect,
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onBeforeMount,
  onBeforeUnmount,
  onMounted,
  onScopeDispose,
  readonly,
  shallowRef,
  ssrContextKey,
  stop,
  toRef,
  toValue,
  triggerRef,
  watch,
  type Ref,
} from 'vue'
import { useQueryClient } from './plugin'
import type { QueryClient as VueQueryClient } from './queryClient'
import { unwrap } from './unwrap'

export interface ShallowOption {
  /** Give data as it is, instead of behind a deep read-only proxy. The default is false. */
  shallow?: boolean
}

export function createSignal(): Signal {
  const dependency = shallowRef()
  return { track: () => void dependency.value, fire: () => triggerRef(dependency) }
}

const WHOLE = /* @__PURE__ */ shapeOfDepth(0, createSignal)
const BY_FIELD = /* @__PURE__ */ shapeOfDepth(1, createSignal)

export const isServerRender = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null)

/** Only in hydration does a component have an element before it has rendered. */
function isHydrating(): boolean {
  const instance = getCurrentInstance()
  return !!instance?.vnode.el?.isConnected && !instance.isMounted
}

/** Calls an `enabled` function here, so that Vue sees the refs that it reads. */
function trackEnabled(client: QueryClient, options: any): any {
  if (options?.queries)
    return {
      ...options,
      queries: toValue(options.queries).map((query: unknown) =>
        trackEnabled(client, unwrap(toValue(query))),
      ),
    }
  if (typeof options?.enabled !== 'function') return options
  if (!options.enabled.length) return { ...options, enabled: options.enabled() }
  options.enabled(client.getQueryCache().build(client, options))
  return options
}

/** The text sits inside the `if` so that bundlers drop it. A page with no bundler has no `process`. */
function warnOfNoScope(): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      console.warn(
        '[freshet] A composable was called outside any effect scope, so it is never cleaned up. Call it in setup(), before any await, or inside effectScope().run().',
      )
    }
  } catch {
    // Behave as in production.
  }
}

/** The one bridge to Vue: follows a source for as long as the current effect scope lasts. */
export function useSource<TResult>(
  source: SourceFactory<any, TResult>,
  options: unknown,
  queryClient: QueryClient | undefined,
  byField = false,
): LiveResult<any, TResult> {
  const client = queryClient ?? useQueryClient()
  const inputs = computed(() =>
    readKeys({
      client,
      options: trackEnabled(client, unwrap(toValue(options))),
      isRestoring: (client as VueQueryClient).isRestoring?.value,
    }),
  )
  const failure = shallowRef<{ error: unknown }>()
  const isServer = isServerRender()
  // A server render never disposes its scopes, so it must not subscribe.
  const willConnect = !isServer
  const shape = byField ? BY_FIELD : WHOLE
  // With no subscription, only asking shows what `setup` or a prefetch has loaded since.
  let isSyncing = false
  function syncOnRead(): void {
    if (isSyncing) return
    isSyncing = true
    try {
      live.sync()
    } finally {
      isSyncing = false
    }
  }
  const live: LiveResult<any, TResult> = new LiveResult(source, {
    willConnect,
    serverRendered: isServer || isHydrating() ? { isServer } : undefined,
    shape: isServer ? { ...shape, onRead: syncOnRead } : shape,
    getInputs: () => inputs.value,
    apply: (change) => change(),
    untrack: (read) => stop(effect(read)),
    onResult: () => (failure.value = live.source.errorToThrow?.()),
  })

  watch([inputs, () => failure.value?.error], ([, error], [, previousError]) => {
    live.sync()
    if (failure.value && error === failure.value.error && error !== previousError) throw error
  })
  if (willConnect) {
    const disconnect = live.connect()
    if (getCurrentScope()) onScopeDispose(disconnect)
    else warnOfNoScope()
    if (live.serverRendered) followOnceHydrated(live, inputs)
  }
  return live
}

/** The mount may wait for a whole `<Suspense>`, or never come, while a store keeps the result. */
function followOnceHydrated(live: LiveResult<any, unknown>, inputs: Ref<unknown>): void {
  const end = (): void => live.endHydration()
  onMounted(end)
  onBeforeUnmount(end)
  onBeforeMount(() => {
    const unwatch = watch(inputs, () => (unwatch(), end()))
  })
}

/** Guards cached data against being changed in place, unless `shallow` says not to. */
function guarded(
  { inputs: { client, options } }: LiveResult<any, unknown>,
  value: unknown,
  kind: 'queries' | 'mutations',
): unknown {
  const shallow =
    options?.shallow ?? (client.getDefaultOptions()[kind] as ShallowOption | undefined)?.shallow
  return shallow || typeof value !== 'object' || value === null ? value : readonly(value)
}

/** The whole result as one read-only ref. */
export function toResultRef(live: LiveResult<any, unknown>): Readonly<Ref<any>> {
  return toRef(() => guarded(live, live.view.current, 'queries'))
}

/** A read-only ref for each field of the result, and its functions as they are. */
export function toFieldRefs(live: LiveResult<any, any>, kind: 'queries' | 'mutations'): any {
  const refs: Record<string, unknown> = {}
  const read = (field: string): unknown => live.view.current[field]
  for (const field of Object.getOwnPropertyNames(live.result)) {
    if (live.source.actions!.includes(field)) {
      Object.defineProperty(refs, field, Object.getOwnPropertyDescriptor(live.result, field)!)
    } else {
      refs[field] = toRef(() => (field === 'data' ? guarded(live, read(field), kind) : read(field)))
    }
  }
  return refs
}
