import type { VNode } from 'preact'
import type { Preferences } from '../shell/preferences'

type Position = Preferences['position']

const MIN_SIZE = { height: 200, width: 340 }
const STEP = 24

/** The keys that make the panel grow and shrink. */
const KEYS = {
  bottom: ['ArrowUp', 'ArrowDown'],
  top: ['ArrowDown', 'ArrowUp'],
  left: ['ArrowRight', 'ArrowLeft'],
  right: ['ArrowLeft', 'ArrowRight'],
}

export const dimensionOf = (position: Position): 'height' | 'width' =>
  position === 'top' || position === 'bottom' ? 'height' : 'width'

interface ResizeHandleProps {
  position: Position
  size: number
  onResize(size: number): void
}

export function ResizeHandle({ position, size, onResize }: ResizeHandleProps): VNode {
  const dimension = dimensionOf(position)
  const min = MIN_SIZE[dimension]
  const max = dimension === 'height' ? innerHeight : innerWidth
  const limit = (wanted: number): number => Math.round(Math.min(max, Math.max(min, wanted)))

  return (
    <div
      class="resize"
      role="separator"
      tabIndex={0}
      aria-label="Resize devtools"
      aria-orientation={dimension === 'height' ? 'horizontal' : 'vertical'}
      aria-valuemin={min}
      aria-valuemax={max}
      aria-valuenow={limit(size)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return
        const { top, right, bottom, left } = currentTarget.parentElement!.getBoundingClientRect()
        const fromEdge = {
          bottom: bottom - clientY,
          top: clientY - top,
          left: clientX - left,
          right: right - clientX,
        }
        onResize(limit(fromEdge[position]))
      }}
      onKeyDown={(event) => {
        const index = KEYS[position].indexOf(event.key)
        if (index < 0) return
        event.preventDefault()
        onResize(limit(limit(size) + (index ? -STEP : STEP)))
      }}
    />
  )
}
