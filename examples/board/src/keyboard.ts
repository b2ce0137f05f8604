// The same on every board, so it works on the page and not through a framework.

const ROW = '.tasks li'

const rows = (): Element[] => [...document.querySelectorAll(ROW)]
const controlsOf = (row: Element | undefined): HTMLElement[] => [
  ...(row?.querySelectorAll<HTMLElement>('input, button') ?? []),
]

/** Where the list's one tab stop is: a row, and in it the checkbox or the title. */
const stop = { row: 0, column: 1 }
let lastFocused: Element | undefined

function elementAtStop(): HTMLElement | undefined {
  const all = rows()
  return controlsOf(all[Math.min(stop.row, all.length - 1)])[stop.column]
}

function placeTabStop(): void {
  const focusedRow = document.activeElement?.closest(ROW)
  if (focusedRow) {
    stop.row = rows().indexOf(focusedRow)
    stop.column = controlsOf(focusedRow).findIndex((each) => each === document.activeElement)
  }
  const current = elementAtStop()
  for (const control of rows().flatMap(controlsOf)) control.tabIndex = control === current ? 0 : -1
}

/** As after a delete, an undo, or a tick that takes its row to another tab. */
function rescueFocus(): void {
  if (lastFocused?.isConnected === false && document.activeElement === document.body)
    elementAtStop()?.focus({ preventScroll: true })
}

function move(event: KeyboardEvent): void {
  if (!document.activeElement?.closest(ROW) || event.altKey || event.metaKey) return
  const moves: Record<string, Partial<typeof stop>> = {
    ArrowUp: { row: Math.max(stop.row - 1, 0) },
    ArrowDown: { row: stop.row + 1 },
    ArrowLeft: { column: 0 },
    ArrowRight: { column: 1 },
    Home: { row: 0 },
    End: { row: Infinity },
  }
  if (!moves[event.key]) return
  event.preventDefault()
  Object.assign(stop, moves[event.key])
  const target = elementAtStop()
  target?.focus()
  // The button that follows the last row loads more as it comes into view.
  if (target?.closest(ROW) === rows().at(-1))
    document.querySelector('.more')?.scrollIntoView({ block: 'nearest' })
}

/** Makes the list one tab stop, with arrow keys, and keeps the focus from being lost. */
export function followKeyboard(): void {
  addEventListener('keydown', move)
  addEventListener('focusin', () => {
    lastFocused = document.activeElement ?? undefined
    placeTabStop()
  })
  // Later, as an undo's button may go a moment before its row is back.
  new MutationObserver(() => {
    placeTabStop()
    requestAnimationFrame(rescueFocus)
  }).observe(document.querySelector('#app')!, { childList: true, subtree: true })
}
