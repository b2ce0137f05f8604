import {
  EditableDrafts,
  shapeOfDepth,
  withAssignableDraft,
  type DraftHook,
} from '@freshet/query-core/internal'
import { createEffect, createMemo, createRoot, onCleanup, untrack, type Accessor } from 'solid-js'
import { createLive, type Client } from './bridge'
import { OptionsTransition } from './transitions'
import { apply, createSignal, isServerRender, isVersion1 } from './versions'

/**
 * Gives what makes a memo follow the key. In a batch, Solid 1.9 only runs a memo again if its own sources
 * have changed. It has no owner, so that the options suspend nothing.
 */
function followKey(getKey: () => unknown): () => unknown {
  if (!isVersion1() || isServerRender()) return () => {}
  const [key, dispose] = createRoot((stop) => [createMemo(getKey), stop] as const, null)
  onCleanup(dispose)
  return key
}

/** Runs `action` when a change to what `track` reads has reached the screen. */
function afterCommit(track: () => void, action: () => void): void {
  if (isVersion1()) createEffect(() => (track(), untrack(action)))
  else createEffect((): unknown => (track(), {}), action)
}

/** A draft's result, whose fields and functions are those of the key that the caller's screen is on. */
export function useDraft(hook: DraftHook, options: Accessor<unknown>, queryClient?: Client): any {
  const transition = new OptionsTransition()
  const [oldScreen, applied] = [createSignal(), createSignal()]
  let closeOldScreen: (() => void) | undefined

  const drafts = new EditableDrafts(hook, createSignal, (editor) => {
    if (transition.hasOptions) closeOldScreen ??= editor.keepOpen(() => apply(oldScreen.fire))
  })
  const live = createLive(
    drafts.createSource,
    options,
    queryClient,
    shapeOfDepth(1, createSignal),
    { transition, onResult: applied.fire },
  )
  const result = untrack(() => live.view.current)
  const aside = (): any => untrack(() => drafts.aside(options)?.result)
  const trackKey = followKey(() => drafts.editorFor(options)?.hash)

  function close(): void {
    closeOldScreen?.()
    closeOldScreen = undefined
  }
  afterCommit(applied.track, () => {
    if (!closeOldScreen || aside()) return
    close()
    oldScreen.fire()
  })
  onCleanup(close)

  // The hook's own functions would take it back to the old key, and away again, at every keystroke.
  const actions = new Map<unknown, unknown>(
    live.source.actions!.map((name) => [
      name,
      (...args: unknown[]) =>
        ((transition.hasOptions && aside()) || (live.result as any))[name](...args),
    ]),
  )
  const onScreen = new Proxy(result, {
    get(_, field) {
      if (actions.has(field)) return actions.get(field)
      const value = result[field]
      if (typeof field === 'symbol') return value
      oldScreen.track()
      if (field === hook.field) trackKey()
      const other = (field === hook.field || closeOldScreen) && aside()
      return other ? other[field] : value
    },
  })
  return withAssignableDraft(hook, onScreen)
}
