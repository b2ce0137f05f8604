import { isClassInstance, nameOf, ownerOf, partsOf } from './shapes.js'

/** The program makes the value, so its type may widen. */
export const IN = 'in'
/** The library makes the value, so its type may gain members. */
export const OUT = 'out'
/** Nothing says who makes it, so only a change that would break both counts. */
export const EITHER = 'either'

export const reversed = (flow) => (flow === IN ? OUT : IN)

// Options are handed back (`query.options`) and results are handed in (`trackResult`). To hold them
// to both directions would forbid every addition, so their names say whose they are.
const PROGRAM_MADE = /(Options|Config|Filters|Init|Props)$/
const LIBRARY_MADE = /(Result|State|Context|Event|Action)$/

export const flowOfExport = (name) =>
  PROGRAM_MADE.test(name) ? IN : LIBRARY_MADE.test(name) ? OUT : EITHER

export function flowOfObject(type, position) {
  const isNamed = (pattern) => [type, ...partsOf(type)].some((part) => pattern.test(nameOf(part)))
  if (isNamed(/Props$/)) return IN
  return isClassInstance(type) || isNamed(LIBRARY_MADE) ? OUT : position
}

export function flowOfMember({ declarations = [] }, position) {
  const isOption = (node) => node.questionToken && PROGRAM_MADE.test(ownerOf(node))
  return declarations.length && declarations.every(isOption) ? IN : position
}
