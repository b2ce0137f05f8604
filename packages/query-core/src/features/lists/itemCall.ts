// What a write of one item means, whether to one list or to an entity wherever it is.
import type { QueryKey } from '../../keys/key'
import type { Course } from '../../mutation/course'
import type { Creations } from '../temporaryIds/creations'
import type { Position } from './itemList'
import type { ListShape } from './listShape'

/** One call of a mutation that writes an item. */
export interface ItemCall {
  /** What the app called, for errors. */
  readonly helper: string
  readonly course: Course
  readonly variables: any
  readonly creations: Creations
  readonly shape: ListShape
  /** Tells one kind of item from another: a list helper's `queryKey`, or an entity's name. */
  readonly list: QueryKey
  /** The copies of an item that are on screen. */
  rowsWithId(id: unknown): readonly unknown[]
}

/** One write's change to one item. */
export type ItemChange = {
  /** The ids that the item may have in a list. The first that is there counts. */
  ids(): unknown[]
} & (
  | { type: 'create'; position: Position; item(): unknown }
  | {
      type: 'update'
      /** What it sets, unless an updater decides that. */
      fields?: string[] | undefined
      update(item: any, result: unknown): unknown
    }
  | { type: 'delete' }
)
