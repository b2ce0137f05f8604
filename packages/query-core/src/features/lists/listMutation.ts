import { assertKey, type QueryKey } from '../../keys/key'
import { courseOf } from '../../mutation/context'
import type { Course } from '../../mutation/course'
import type { MutationOptions } from '../../mutation/options'
import { Creations } from '../temporaryIds/creations'
import type { ItemCall, ItemChange } from './itemCall'
import { updaterFor } from './itemEdits'
import { ItemList } from './itemList'
import type { ListOptions } from './listOptions'
import { ListShape } from './listShape'

export type AnyListOptions = ListOptions<any, QueryKey, string> &
  MutationOptions<any, any, any, any>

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
  helper: string,
  options: AnyListOptions,
  describe: (call: ItemCall) => ItemChange,
): any {
  const { queryKey: givenKey, exact = true, predicate, getId, itemsKey, ...rest } = options
  if (typeof givenKey !== 'function') assertKey(givenKey, 'queryKey')
  let knownShape: ListShape | undefined

  // It runs again whenever a temporary id in the variables gives way to the real one.
  const optimistic: AnyListOptions['optimistic'] = (variables, patch, context) => {
    const shape = (knownShape ??= new ListShape(getId, itemsKey ? [itemsKey] : undefined))
    const course = courseOf(context)
    const queryKey = typeof givenKey === 'function' ? firstKeyOf(course, givenKey) : givenKey
    const creations = Creations.of(context.client)
    creations.follow(course, creations.in([variables, queryKey]))
    const filters = { queryKey, exact, predicate }
    const rowsWithId = (id: unknown): unknown[] =>
      context.client
        .getQueriesData(filters)
        .flatMap(([, data]) => new ItemList(shape.pagesOf(data) ?? [], shape).get(id))
    const list = queryKey
    const change = describe({ helper, course, variables, creations, shape, list, rowsWithId })
    patch(filters, updaterFor({ ...change, queryKey, exact, shape }) as (data: unknown) => unknown)
    rest.optimistic?.(variables, patch, context)
  }
  return { ...rest, optimistic }
}
