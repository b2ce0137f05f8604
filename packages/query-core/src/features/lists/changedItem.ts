import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import type { ItemCall, ItemChange } from './itemCall'
import { targetIds, trackRivals } from './itemWrites'
import { listMisuse } from './listMisuse'

/** The change that merges the variables into their item, or hands both to `updater`. */
export function changedItem(
  call: ItemCall,
  updater: ((item: any, variables: any) => any) | undefined,
): ItemChange {
  const { helper, course, variables, shape } = call
  const { id, ...changes } = variables ?? {}
  if (id === undefined) throw listMisuse('bad-item-changes', helper)
  const ids = targetIds(call, id)
  const fields = updater ? undefined : Object.keys(changes)
  const trustedFields = trackRivals(call, id, fields)

  function update(item: any, result: unknown): unknown {
    const changed = updater
      ? updater(item, { ...variables, id: shape.idOf(item) })
      : { ...item, ...changes }
    if (shape.idOf(result) !== shape.idOf(item)) return changed
    // To a retry under the same key, a server may repeat an answer from before later writes.
    const mayBeOld = !!course.firstKey && course.firstKey === course.knownKey
    // An updater's field may build on those writes, so there it can only say that the item has the change.
    const answered = Object.entries(trustedFields(result!)).filter(
      ([field, value]) =>
        !mayBeOld || (updater ? isDeepEqual(value, item[field]) : changed[field] !== item[field]),
    )
    return { ...changed, ...Object.fromEntries(answered) }
  }
  return { type: 'update', ids: () => ids, fields, update }
}
