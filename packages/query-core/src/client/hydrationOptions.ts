import type { Mutation } from '../mutation/mutation'
import type { MutationOptions } from '../mutation/options'
import type { QueryOptions } from '../query/options'
import type { Query } from '../query/query'
import type { DefaultError } from '../runtime/register'

export type DataTransformer = (data: any) => any

/** What `dehydrate` takes from a client, and how it converts the data. */
export interface DehydrateOptions {
  serializeData?: DataTransformer
  /** The default takes successful queries. */
  shouldDehydrateQuery?: (query: Query) => boolean
  /** The default takes paused mutations. */
  shouldDehydrateMutation?: (mutation: Mutation) => boolean
  /**
   * Whether an error is hidden from the receiver: the failure of a pending query and, on a server,
   * any error in the state. The default hides all.
   */
  shouldRedactErrors?: (error: unknown) => boolean
}

/** How `hydrate` converts data back, and the options for what it makes. */
export interface HydrateOptions {
  defaultOptions?: {
    deserializeData?: DataTransformer
    /** Options for the queries that hydration makes. */
    queries?: QueryOptions
    /** Options for the mutations that hydration makes. */
    mutations?: MutationOptions<unknown, DefaultError, unknown, unknown>
  }
}
