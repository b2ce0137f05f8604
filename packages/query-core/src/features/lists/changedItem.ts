import type { ItemCall, ItemChange } from './itemCall'
import { targetIds, trackRivals } from './itemWrites'
import { listMisuse } from './listMisuse'

/** The change that merges the variables into their item, or hands both to `updater`. */
export function changedItem(
  call: ItemCall,
  updater: ((item: any, variables: any) => any) | undefined,
): ItemChange {
  const { helper, variables, shape } = call
  const { id, ...changes } = variables ?? {}
  if (id === undefined) throw listMisuse('bad-item-changes', helper)
  const ids = targetIds(call, id)
  const fields = updater ? undefined : Object.keys(changes)
  const trustedFields = trackRivals(call, id, fields)

  function update(item: object, result: unknown): unknown {
    const changed = updater
      ? updater(item, { ...variables, id: shape.idOf(item) })
      : { ...item, ...changes }
    return shape.idOf(result) === shape.idOf(item)
      ? { ...changed, ...trustedFields(result!) }
      : changed
  }
  return { type: 'update', ids: () => ids, fields, update }
}
