export type Span = [from: number, to: number]

export interface TimeScale {
  /** Where a time lies, from 0 to 1. */
  at(time: number): number
  /** The stretches that are drawn shorter than they were. */
  readonly cuts: Span[]
}

/** The width of a cut, as a share of the time in which something ran. */
const CUT_WIDTH = 0.06

/** What `spans`, in order of their starts, leave of a range. The last gap is there even if empty. */
export function gapsIn([start, end]: Span, spans: Span[]): Span[] {
  const gaps: Span[] = []
  let reached = start
  for (const [from, to] of spans) {
    if (from > reached) gaps.push([reached, from])
    reached = Math.max(reached, to)
  }
  return [...gaps, [reached, end]]
}

/**
 * Spreads `range` over a width. Requests take milliseconds and users take minutes, so long
 * stretches in which nothing is `busy` are cut short.
 */
export function timeScale([start, end]: Span, busy: Span[]): TimeScale {
  const inOrder = busy.toSorted(([a], [b]) => a - b)
  const gaps = gapsIn([start, end], inOrder).filter(([from, to]) => to > from)
  const busyTime = gaps.reduce((time, [from, to]) => time - (to - from), end - start)
  const cutLength = Math.max(1, busyTime * CUT_WIDTH)
  const cuts = gaps.filter(([from, to]) => to - from > 2 * cutLength)

  function drawnLengthTo(time: number): number {
    let length = time - start
    for (const [from, to] of cuts) {
      const passed = Math.max(0, Math.min(time, to) - from)
      length -= passed * (1 - cutLength / (to - from))
    }
    return length
  }

  const whole = drawnLengthTo(end) || 1
  return { cuts, at: (time) => Math.max(0, Math.min(1, drawnLengthTo(time) / whole)) }
}
