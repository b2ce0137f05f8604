interface HeapItem {
  readonly dueAt: number
  /** Breaks ties, so that items due together leave in the order that they came. */
  readonly dueOrder: number
  /** Where the item is in its heap, or -1. It makes removal a sift instead of a search. */
  heapIndex: number
}

const precedes = (a: HeapItem, b: HeapItem): boolean =>
  (a.dueAt - b.dueAt || a.dueOrder - b.dueOrder) < 0

/** Adds an item to a binary heap, whose earliest is `heap[0]`, or moves one whose time changed. */
export function heapPlace<T extends HeapItem>(heap: T[], item: T): void {
  sift(heap, item, item.heapIndex < 0 ? heap.length : item.heapIndex)
}

export function heapRemove<T extends HeapItem>(heap: T[], item: T): void {
  const last = heap.pop()!
  if (last !== item) sift(heap, last, item.heapIndex)
  item.heapIndex = -1
}

/** Moves the gap at `gap` up or down until `item` fits it. */
function sift<T extends HeapItem>(heap: T[], item: T, gap: number): void {
  for (;;) {
    let from = (gap - 1) >> 1
    if (!gap || !precedes(item, heap[from]!)) {
      from = gap * 2 + 1
      if (from + 1 < heap.length && precedes(heap[from + 1]!, heap[from]!)) from++
      if (from >= heap.length || precedes(item, heap[from]!)) break
    }
    const moved = (heap[gap] = heap[from]!)
    moved.heapIndex = gap
    gap = from
  }
  heap[(item.heapIndex = gap)] = item
}
