/** Inserts into a sorted array, after the items of the same order. Gives the new item's index. */
export function insertInOrder<T>(items: T[], item: T, orderOf: (item: T) => number): number {
  const order = orderOf(item)
  let low = 0
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1
    if (orderOf(items[middle]!) > order) high = middle
    else low = middle + 1
  }
  items.splice(low, 0, item)
  return low
}

/** Says whether the item was there. The newest and the oldest are found at once. */
export function removeFrom<T>(items: T[], item: T): boolean {
  const index = items.at(-1) === item ? items.length - 1 : items.indexOf(item)
  // Unlike `splice`, `shift` does not move the rest.
  if (index > 0) items.splice(index, 1)
  else if (!index) items.shift()
  return index >= 0
}
