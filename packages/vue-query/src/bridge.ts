import type { QueryClient } from '@freshet/query-core'
import {
  LiveResult,
  mapQueries,
  readKeys,
  type Signal,
  type SourceFactory,
} from '@freshet/query-core/internal'
import {
  computed,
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
  toRef,
  toValue,
  triggerRef,
  watch,
  type Ref,
} from 'vue'
import { useQueryClient } from './plugin'
import type { QueryClient as VueQueryClient } from './queryClient'
import { untracked } from './untracked'
import { unwrap } from './unwrap'

export interface ShallowOption {
  /** Give data as it is, instead of behind a deep read-only proxy. The default is false. */
  shallow?: boolean
}

export function createSignal(): Signal {
  const dependency = shallowRef()
  return { track: () => void dependency.value, fire: () => triggerRef(dependency) }
}

export interface Live<TResult> extends LiveResult<any, TResult> {
  /** Gives a field of the result, or else all of it, and tracks that. */
  read(field?: string): any
}

export const isServerRender = (): boolean => hasInjectionContext() && !!inject(ssrContextKey, null)

/** Only in hydration does a component have an element before it has rendered. */
function isHydrating(): boolean {
  const instance = getCurrentInstance()
  return !!instance?.vnode.el?.isConnected && !instance.isMounted
}

/** Calls an `enabled` function here, so that Vue sees the refs that it reads. */
function trackEnabled(client: QueryClient, options: any): any {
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
): Live<TResult> {
  const client = queryClient ?? useQueryClient()
  const inputs = computed(() =>
    readKeys({
      client,
      options: mapQueries(unwrap(toValue(options)), (query) => trackEnabled(client, query)),
      isRestoring: (client as VueQueryClient).isRestoring?.value,
    }),
  )
  const failure = shallowRef<{ error: unknown }>()
  const isServer = isServerRender()
  const signals = new Map<string | undefined, Signal>()
  const live = new LiveResult(source, {
    // A server render never disposes its scopes, so it must not subscribe.
    willConnect: !isServer,
    serverRendered: isServer || isHydrating() ? { isServer } : undefined,
    getInputs: () => inputs.value,
    apply: (change) => change(),
    untrack: untracked,
    onResult(previous: any) {
      for (const [field, signal] of signals)
        if (!field || !Object.is(previous[field], live.result[field])) signal.fire()
      failure.value = live.source.errorToThrow?.()
    },
    // A query goes by the options of the last hook to ask for a fetch, even one that only joined it.
    afterAction() {
      for (const observer of live.source.getObservers?.() ?? [])
        observer.getCurrentQuery().setOptions(observer.options)
    },
  }) as Live<any>

  let isSyncing = false
  live.read = (field) => {
    // With no subscription, only asking shows what `setup` or a prefetch has loaded since.
    if (isServer && !isSyncing) {
      isSyncing = true
      try {
        live.sync()
      } finally {
        isSyncing = false
      }
    }
    if (!signals.has(field)) signals.set(field, createSignal())
    signals.get(field)!.track()
    return field ? live.result[field] : live.result
  }

  watch([inputs, () => failure.value?.error], ([, error], [, previousError]) => {
    live.sync()
    if (failure.value && error === failure.value.error && error !== previousError) throw error
  })
  if (!isServer) {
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
export function toResultRef(live: Live<unknown>): Readonly<Ref<any>> {
  return toRef(() => guarded(live, live.read(), 'queries'))
}

/** A read-only ref for each field of the result, and its functions as they are. */
export function toFieldRefs(live: Live<any>, kind: 'queries' | 'mutations'): any {
  const { read, result } = live
  const actions = live.source.actions!
  // A copy that is then filled is made much faster than an object that grows.
  const refs = { ...result }
  for (const field in refs) {
    if (field === 'data') refs.data = toRef(() => guarded(live, read(field), kind))
    else if (!actions.includes(field)) refs[field] = toRef(() => read(field))
  }
  for (const name of actions)
    if (!(name in refs))
      Object.defineProperty(refs, name, Object.getOwnPropertyDescriptor(result, name)!)
  return refs
}
