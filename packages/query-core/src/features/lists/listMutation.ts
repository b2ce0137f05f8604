import { assertKey, type QueryKey } from '../../keys/key'
import { hashKey } from '../../keys/hash'
import { mutationOf } from '../../mutation/context'
import type { AnyMutation } from '../../mutation/mutation'
import type { MutationOptions } from '../../mutation/options'
import type { ListOptions } from './listOptions'
import { editList } from './listShape'

export type AnyListOptions = ListOptions<any, QueryKey, string> &
  MutationOptions<any, any, any, any>

/** One call of a helper's mutation. */
export interface ListCall {
  readonly mutation: AnyMutation
  readonly variables: any
  readonly queryKey: QueryKey
  /** An item's id, or nothing for a value that is no item. */
  idOf(item: unknown): unknown
}

/** Gives the items of each page with the write in them. */
type ListEdit = (pages: any[][], result: unknown) => any[][]

export const readId = (item: any): unknown => item.id

/** What the helpers share: options whose layer is the edit that `begin` gives. */
export function listMutation(options: AnyListOptions, begin: (call: ListCall) => ListEdit): any {
  const { queryKey, exact = true, predicate, getId = readId, itemsKey, ...rest } = options
  assertKey(queryKey, 'queryKey')

  function idOf(item: unknown): unknown {
    return typeof item === 'object' && item !== null ? (getId(item) ?? undefined) : undefined
  }

  const optimistic: AnyListOptions['optimistic'] = (variables, patch, context) => {
    const edit = begin({ mutation: mutationOf(context), variables, queryKey, idOf })
    patch({ queryKey, exact, predicate }, (data, result) => {
      const edited = editList(data, itemsKey, (pages) => edit(pages, result))
      // Under a prefix there may be single items too.
      if (edited !== undefined || !exact || data === null) return edited
      throw new TypeError(
        `The data of ${hashKey(queryKey)} is no array, object with one array field, or pages of those. If it has several arrays, name one in itemsKey.`,
      )
    })
    rest.optimistic?.(variables, patch, context)
  }
  return { ...rest, optimistic }
}
