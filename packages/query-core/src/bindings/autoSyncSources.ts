import { AutoSyncObserver } from '../features/autosave/autoSyncObserver'
import type { AutoSyncResult } from '../features/autosave/autoSyncTypes'
import {
  toDraftSettings,
  toRemoteState,
  type RemoteState,
  type RemoteStateOptions,
  type SetRemoteState,
} from '../features/autosave/remoteState'
import type { QueryClient } from '../client/queryClient'
import type { QueryKey } from '../keys/key'
import { createIdempotencyKey } from '../mutation/context'
import { resolveOption } from '../runtime/callbacks'
import { hasSameFields } from '../sharing/shallowEqual'
import { standInFor, type ServerRendering } from './serverRendering'
import type { Source, SourceMode } from './source'

export interface DraftSource<TOptions, TResult> extends Source<TOptions, TResult> {
  /** The result for a render that comes before `setOptions`. */
  resultFor(options: TOptions, mode: SourceMode, serverRendered?: ServerRendering): TResult
  /** Whether the change being announced must show at once, or a controlled input's caret would jump. */
  isUrgent(): boolean
}

const inMode = (options: any, mode: SourceMode): any =>
  options?.queryOptions
    ? { ...options, queryOptions: { ...options.queryOptions, _optimisticResults: mode } }
    : options

/** For bindings: a draft, with or without a query. */
export function autoSyncSource(
  client: QueryClient,
  options: object,
  mode: SourceMode,
): DraftSource<object, AutoSyncResult> {
  let current = inMode(options, mode)
  const observer = new AutoSyncObserver(client, current)
  return {
    actions: ['setDraft', 'save', 'discard'],
    subscribe: observer.subscribe,
    getObservers: () => observer.getObservers(),
    setOptions: (next, nextMode) => observer.setOptions((current = inMode(next, nextMode))),
    getCurrentResult: () => observer.getCurrentResult(),
    getServerRenderedResult: (render) => observer.resultWith(current, standInFor(render)),
    resultFor: (next, nextMode, serverRendered) =>
      serverRendered
        ? observer.resultWith(inMode(next, nextMode), standInFor(serverRendered))
        : observer.getOptimisticResult(inMode(next, nextMode)),
    isUrgent: () => observer.isTyping,
  }
}

/** `setState` is not enumerable, as the hooks give it beside the state. */
type Settable = RemoteState<any> & { setState: SetRemoteState<any> }

/** For bindings: an object whose changed fields are saved at once. */
export function remoteStateSource(
  client: QueryClient,
  options: RemoteStateOptions<any>,
  mode: SourceMode,
): DraftSource<RemoteStateOptions<any>, Settable> {
  const ownKey: readonly unknown[] = ['remote state', createIdempotencyKey()]
  const toSettings = (given: RemoteStateOptions<any>): object =>
    toDraftSettings(given, ownKey as QueryKey)
  const source = autoSyncSource(client, toSettings(options), mode)
  let last: Settable | undefined

  const setState: Settable['setState'] = (changes) => {
    const { setDraft, save, queryResult } = source.getCurrentResult()
    setDraft((data: object | undefined) => ({ ...data, ...resolveOption(changes, data) }))
    if (queryResult.data !== undefined) void save()
  }
  function translate(result: AutoSyncResult): Settable {
    const state = toRemoteState(result)
    if (last && hasSameFields(state, last)) return last
    return (last = Object.defineProperty(state, 'setState', { value: setState }) as Settable)
  }

  return {
    ...source,
    actions: ['setState'],
    setOptions: (next, nextMode) => source.setOptions(toSettings(next), nextMode),
    getCurrentResult: () => translate(source.getCurrentResult()),
    getServerRenderedResult: (render) => translate(source.getServerRenderedResult!(render)),
    resultFor: (next, nextMode, serverRendered) =>
      translate(source.resultFor(toSettings(next), nextMode, serverRendered)),
  }
}
