import type { RefObject } from 'preact'
import { useLayoutEffect, useRef } from 'preact/hooks'

/** Moves the focus to the list when the control that had it goes, as Remove and Cancel do. */
export function useFocusRescue(panel: RefObject<HTMLElement | null>): void {
  const focused = useRef<Element | undefined>(undefined)

  useLayoutEffect(() => {
    panel.current!.addEventListener(
      'focusin',
      ({ target }) => (focused.current = target as Element),
    )
    // A removal blurs too, and can only be told from the user's leaving once it is over.
    panel.current!.addEventListener('focusout', ({ target }) =>
      queueMicrotask(() => {
        if (focused.current === target && focused.current.isConnected) focused.current = undefined
      }),
    )
  }, [])

  useLayoutEffect(() => {
    if (focused.current?.isConnected !== false) return
    focused.current = undefined
    if (document.activeElement === document.body) {
      panel.current!.querySelector<HTMLElement>('[role=listbox]')?.focus()
    }
  })
}
