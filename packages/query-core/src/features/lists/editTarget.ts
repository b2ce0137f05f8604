import { waitForChosenId } from './chosenIds'
import type { ListCall } from './listMutation'
import { currentId, sendWithRealId } from '../temporaryIds/temporaryIds'

/**
 * Has an update or a delete of `id` wait until its item exists. Gives a function that tells, for a
 * list's pages, which items it is meant for.
 */
export function targetOf(
  call: ListCall,
  id: unknown,
  variablesWith: (realId: unknown) => unknown,
): (pages: unknown[][]) => (item: unknown) => boolean {
  const { mutation, idOf } = call
  const draftId = waitForChosenId(call, id)
  sendWithRealId(mutation, id, variablesWith)
  return (pages) => {
    const ids = [id, currentId(mutation.client, id)]
    const isTarget = (item: unknown): boolean => ids.includes(idOf(item))
    if (draftId && !pages.some((items) => items.some(isTarget))) ids.push(draftId)
    return isTarget
  }
}
