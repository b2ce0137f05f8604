import { assertKey, type QueryKey } from '../../keys/key'
import { courseOf } from '../../mutation/context'
import type { Course } from '../../mutation/course'
import type { MutationOptions } from '../../mutation/options'
import type { QueryFilters } from '../../query/filters'
import { Creations } from '../temporaryIds/creations'
import type { ItemChange } from './itemEdit'
import { updaterFor } from './itemEdits'
import type { ListOptions } from './listOptions'
import { ListShape } from './listShape'

export type AnyListOptions = ListOptions<any, QueryKey, string> &
  MutationOptions<any, any, any, any>

/** One call of a helper's mutation. */
export interface ListCall {
  readonly course: Course
  readonly variables: any
  readonly creations: Creations
  readonly shape: ListShape
  /** The queries that it edits. */
  readonly filters: QueryFilters
  /** The helper's `queryKey`, which tells one kind of item from another. */
  readonly list: QueryKey
}

const firstKeys = /* @__PURE__ */ new WeakMap<Course, QueryKey>()

/** A key keeps the temporary id that it was made with, so that the write shows under that and the real one. */
function firstKeyOf(course: Course, keyOf: (variables: unknown) => QueryKey): QueryKey {
  const queryKey = firstKeys.get(course) ?? keyOf(course.mutation.state.variables)
  assertKey(queryKey, 'queryKey')
  firstKeys.set(course, queryKey)
  return queryKey
}

/** What the helpers share: options whose layer is the change that `describe` gives. */
export function listMutation(
  options: AnyListOptions,
  describe: (call: ListCall) => ItemChange,
): any {
  const { queryKey: givenKey, exact = true, predicate, getId, itemsKey, ...rest } = options
  if (typeof givenKey !== 'function') assertKey(givenKey, 'queryKey')
  let shape: ListShape | undefined

  // It runs again whenever a temporary id in the variables gives way to the real one.
  const optimistic: AnyListOptions['optimistic'] = (variables, patch, context) => {
    shape ??= new ListShape(getId, itemsKey)
    const course = courseOf(context)
    const queryKey = typeof givenKey === 'function' ? firstKeyOf(course, givenKey) : givenKey
    const creations = Creations.of(context.client)
    creations.follow(course, creations.in([variables, queryKey]))
    const filters = { queryKey, exact, predicate }
    const change = describe({ course, variables, creations, shape, filters, list: queryKey })
    patch(filters, updaterFor({ ...change, queryKey, exact, shape }) as (data: unknown) => unknown)
    rest.optimistic?.(variables, patch, context)
  }
  return { ...rest, optimistic }
}
