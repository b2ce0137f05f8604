export interface HeapItem {
  readonly at: number
  /** Breaks ties, so that items due together leave in the order that they came. */
  readonly sequence: number
  /** Where the item is in its heap, or -1. It makes removal a sift instead of a search. */
  position: number
}

const precedes = (a: HeapItem, b: HeapItem): boolean =>
  a.at < b.at || (a.at === b.at && a.sequence < b.sequence)

/** Adds an item to a binary heap, whose earliest item is `heap[0]`. */
export function heapInsert<T extends HeapItem>(heap: T[], item: T): void {
  sift(heap, item, heap.length)
}

export function heapRemove<T extends HeapItem>(heap: T[], item: T): void {
  const last = heap.pop()!
  if (last !== item) sift(heap, last, item.position)
  item.position = -1
}

/** Moves the gap at `position` up or down until `item` fits it. */
function sift<T extends HeapItem>(heap: T[], item: T, position: number): void {
  for (;;) {
    const parent = position ? heap[(position - 1) >> 1] : undefined
    let neighbour: T | undefined
    if (parent && precedes(item, parent)) {
      neighbour = parent
    } else {
      const left = heap[position * 2 + 1]
      const right = heap[position * 2 + 2]
      neighbour = right && precedes(right, left!) ? right : left
      if (!neighbour || precedes(item, neighbour)) break
    }
    const gap = neighbour.position
    heap[(neighbour.position = position)] = neighbour
    position = gap
  }
  heap[(item.position = position)] = item
}
