import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import type { Creation } from '../temporaryIds/creation'
import type { ItemCall, ItemChange } from './itemCall'
import type { Position } from './itemList'
import { claimChosenId } from './itemWrites'
import { listMisuse } from './listMisuse'

/** The change that adds an item: under a temporary id, and then as the server has it. */
export function newItem(
  call: ItemCall,
  placeholder: ((variables: any) => unknown) | undefined,
  position: Position,
): ItemChange {
  const { helper, course, variables, creations, shape, list } = call
  const fields = placeholder ? placeholder(variables) : variables
  if (typeof fields !== 'object' || fields === null)
    throw listMisuse(placeholder ? 'bad-placeholder' : 'bad-new-item', helper)
  const creation = creations.begin(course)
  const givenId = shape.idOf(variables)
  if (creation.list === undefined) {
    creation.list = list
    if (givenId !== undefined && !isCopy(call, givenId)) creation.chosenId = givenId
    const expectedId = creation.realId ?? creation.chosenId
    if (expectedId !== undefined) creations.nameItem(creation, expectedId)
  }
  // With no item in the answer, an id that the app chose itself is the real one.
  creation.idIn = (result) => shape.idOf(result) ?? givenId
  if (givenId !== undefined) claimChosenId(call, givenId, creation.temporaryId)

  let shown: object | undefined
  function item(): object {
    const { outcome } = course
    const answer = outcome && 'result' in outcome ? outcome.result : undefined
    if (isWholeItem(call, answer)) return answer
    const id = currentId(creation)
    return shown && shape.idOf(shown) === id ? shown : (shown = shape.withId(fields, id))
  }
  function ids(): unknown[] {
    const { chosenId, realId } = creation
    return [
      shape.idOf(item()),
      ...(realId === undefined && chosenId !== undefined ? [chosenId] : []),
    ]
  }
  return { type: 'create', position, item, ids }
}

const currentId = ({ realId, temporaryId }: Creation): unknown => realId ?? temporaryId

/** An answer such as `{ id: 7 }` is a receipt, and must not empty the row. */
const isWholeItem = ({ shape }: ItemCall, answer: unknown): answer is object =>
  shape.idOf(answer) !== undefined && !isDeepEqual(shape.withId({}, shape.idOf(answer)), answer)

/**
 * Whether the id in the variables is that of an item which is being duplicated. If not, a row that
 * turns up with that id is the new item itself. A restored write may have arrived before the reload,
 * so there a row with the same fields is taken for its own.
 */
function isCopy({ course, variables, rowsWithId }: ItemCall, id: unknown): boolean {
  const isAnother = (row: any): boolean =>
    !course.isRestored || !isDeepEqual(row, { ...row, ...variables })
  return rowsWithId(id).some(isAnother)
}
