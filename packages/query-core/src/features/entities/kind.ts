import { ListShape } from '../lists/listShape'

/** One item as some query, answer or message has it. It may lack fields that other copies have. */
export type Copy = Record<string, any>

export const isCopy = (value: unknown): value is Copy => typeof value === 'object' && value !== null

/** What `defineEntity` was told. It belongs to no client. */
export interface Kind {
  readonly name: string
  readonly getId: ((item: any) => unknown) | undefined
  readonly shape: ListShape
  readonly getVersion: ((item: any) => unknown) | undefined
  /** The fields that hold other entities: one, or an array of them. */
  readonly nested: ReadonlyMap<string, Kind>
}

export const BY_ID: ListShape = /* @__PURE__ */ new ListShape()
