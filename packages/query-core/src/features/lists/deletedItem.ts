import type { ItemCall, ItemChange } from './itemCall'
import { targetIds } from './itemWrites'

/** The change that removes the item whose id the variables are. */
export function deletedItem(call: ItemCall): ItemChange {
  const { helper, course, variables: id } = call
  if (id === undefined || typeof id === 'object') {
    throw new TypeError(`${helper} takes the id alone. Write mutate(task.id).`)
  }
  course.join({ isDelete: true })
  const ids = targetIds(call, id)
  return { type: 'delete', ids: () => ids }
}
