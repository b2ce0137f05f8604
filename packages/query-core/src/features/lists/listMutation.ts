import { readKey } from '../../client/keyReaders'
import { assertKey, type QueryKey } from '../../keys/key'
import { snapshotKey } from '../../keys/snapshot'
import { courseOf } from '../../mutation/context'
import type { Course } from '../../mutation/course'
import type { AnyMutation } from '../../mutation/mutation'
import type { MutationOptions } from '../../mutation/options'
import { Creations } from '../temporaryIds/creations'
import type { ItemCall, ItemChange } from './itemCall'
import { updaterFor } from './itemEdits'
import { ItemList } from './itemList'
import type { ListOptions } from './listOptions'
import { ListShape } from './listShape'

export type AnyListOptions = ListOptions<any, QueryKey, string> &
  MutationOptions<any, any, any, any>

const firstKeys = /* @__PURE__ */ new WeakMap<
  AnyMutation,
  { queryKey: QueryKey; course: Course; variables: unknown }
>()

/**
 * A write keeps the key that it began with, whatever becomes of reactive state in it, unless it is retried
 * with other variables. A temporary id stays too, so that the write shows under that and the real one.
 */
function firstKeyOf(course: Course, given: AnyListOptions['queryKey']): QueryKey {
  const { mutation } = course
  const { variables } = mutation.state
  const isMade = typeof given === 'function'
  const first = firstKeys.get(mutation)
  const stands = first && (!isMade || first.course === course || first.variables === variables)
  const queryKey = stands
    ? first.queryKey
    : snapshotKey(readKey(mutation.client, isMade ? given(variables) : given))
  assertKey(queryKey, 'queryKey')
  firstKeys.set(mutation, { queryKey, course, variables })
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
    const queryKey = firstKeyOf(course, givenKey)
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
