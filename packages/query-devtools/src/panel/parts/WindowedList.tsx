import type { ComponentChildren, VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'

const ROW_HEIGHT = 28
const SPARE_ROWS = 6

interface WindowedListProps<T> {
  label: string
  items: readonly T[]
  /** The index of the selected item, or -1. */
  selected: number
  onSelect(item: T): void
  /** The key of an item's row, so that a click lands on the item that was pressed. */
  keyOf(item: T): unknown
  /** Is given the items in view, and says how to draw a row, and what goes above the rows. */
  layout(visible: readonly T[]): { row(item: T): ComponentChildren; header?: VNode }
  empty: string
  /** Keeps the last row in view, unless the user has scrolled away from it. */
  followsEnd?: boolean
}

/** A list box that only has elements for the rows in view. */
export function WindowedList<T>(props: WindowedListProps<T>): VNode {
  const { label, items, selected, onSelect, keyOf, layout, empty, followsEnd } = props
  const box = useRef<HTMLDivElement>(null)
  const isAtEnd = useRef(true)
  const [topRow, setTopRow] = useState(0)
  const [rowsInView, setRowsInView] = useState(1)

  function measure(): void {
    setTopRow(Math.max(0, Math.floor(box.current!.scrollTop / ROW_HEIGHT)))
    setRowsInView(Math.ceil(box.current!.clientHeight / ROW_HEIGHT) + 1)
  }

  function reveal(index: number): void {
    const element = box.current!
    const top = index * ROW_HEIGHT
    const lowest = top + ROW_HEIGHT - element.clientHeight
    element.scrollTop = Math.min(top, Math.max(lowest, element.scrollTop))
    onScroll()
  }

  function onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = box.current!
    isAtEnd.current = scrollHeight - scrollTop - clientHeight < ROW_HEIGHT / 2
    measure()
  }

  function onKeyDown(event: KeyboardEvent): void {
    const wanted = {
      ArrowDown: selected + 1,
      ArrowUp: selected - 1,
      PageDown: selected + rowsInView - 2,
      PageUp: selected - rowsInView + 2,
      Home: 0,
      End: Infinity,
    }[event.key]
    if (wanted === undefined || !items.length) return
    event.preventDefault()
    const index = Math.max(0, Math.min(items.length - 1, wanted))
    onSelect(items[index]!)
    reveal(index)
  }

  useLayoutEffect(() => {
    if (selected >= 0) reveal(selected)
  }, [])

  useLayoutEffect(() => {
    if (followsEnd && isAtEnd.current) box.current!.scrollTop = box.current!.scrollHeight
  }, [items.at(-1)])

  // The panel renders whenever it or the window is resized.
  useLayoutEffect(measure)

  const first = Math.max(0, topRow - SPARE_ROWS)
  const drawn = items.slice(first, topRow + rowsInView + SPARE_ROWS)
  const { row, header } = layout(items.slice(topRow, topRow + rowsInView))
  const isSelectedDrawn = selected >= first && selected < first + drawn.length

  return (
    <div class="list">
      {items.length ? header : <p class="empty">{empty}</p>}
      <div
        key="rows"
        ref={box}
        role="listbox"
        tabIndex={items.length ? 0 : -1}
        aria-label={label}
        aria-activedescendant={isSelectedDrawn ? `row-${selected}` : undefined}
        onScroll={onScroll}
        onKeyDown={onKeyDown}
      >
        <div
          style={{
            height: `${items.length * ROW_HEIGHT}px`,
            paddingTop: `${first * ROW_HEIGHT}px`,
          }}
        >
          {drawn.map((item, offset) => (
            <div
              key={keyOf(item)}
              role="option"
              id={`row-${first + offset}`}
              aria-selected={first + offset === selected}
              aria-posinset={first + offset + 1}
              aria-setsize={items.length}
              style={{ height: `${ROW_HEIGHT}px` }}
              onClick={() => onSelect(item)}
            >
              {row(item)}
            </div>
          ))}
        </div>
      </div>
    </div>
  )
}
