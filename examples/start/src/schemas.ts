// The mini build of Zod, as the router validates in the browser too.
import * as z from 'zod/mini'

export const PAGE_SIZES = [10, 20, 40] as const
export const MAX_SEARCH_LENGTH = 200
export const DEFAULT_LISTING = { search: '', limit: 20 } as const

export const taskId = z.int().check(z.positive())

// The router reads `?search=404` as a number.
const searchText = z.coerce.string<string>().check(z.maxLength(MAX_SEARCH_LENGTH))
const pageSize = z.literal(PAGE_SIZES)

/** Which tasks to list: the URL's search parameters. One that is invalid takes its default. */
export const listing = z.object({
  search: z.catch(z.prefault(searchText, DEFAULT_LISTING.search), DEFAULT_LISTING.search),
  limit: z.catch(z.prefault(pageSize, DEFAULT_LISTING.limit), DEFAULT_LISTING.limit),
  cursor: z.catch(z.optional(taskId), undefined),
})

export const taskChanges = z.object({
  id: taskId,
  title: z.optional(z.string()),
  done: z.optional(z.boolean()),
})

export type Listing = z.infer<typeof listing>
export type TaskChanges = z.infer<typeof taskChanges>
