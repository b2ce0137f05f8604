import type { ItemCall, ItemChange } from './itemCall'
import { targetIds } from './itemWrites'
import { listMisuse } from './listMisuse'

/** The change that removes the item whose id the variables are. */
export function deletedItem(call: ItemCall): ItemChange {
  const { helper, course, variables: id } = call
  if (id === undefined || typeof id === 'object') throw listMisuse('bad-item-id', helper)
  course.join({ isDelete: true })
  const ids = targetIds(call, id)
  return { type: 'delete', ids: () => ids }
}
