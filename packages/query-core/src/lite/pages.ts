import type { PaginationOptions } from './paginationTypes'
import { hashKey } from './values'

export type AnyPaginationOptions = PaginationOptions<any, any, any, any>

/** The page that an observer is on, and what it knows of the others. */
export interface Place {
  readonly pageId: number
  /** How many pages are known to exist. */
  readonly count: number
  /** No numbered page has said how many there are, so any may be asked for. */
  readonly isGuess?: boolean
  /** The cursor of each known page. Numbered pages have none. */
  readonly cursors?: readonly unknown[]
}

export function checkPageId(pageId: number): number {
  if (Number.isInteger(pageId)) return pageId
  throw new TypeError(`A page id must be a whole number from 1, not ${JSON.stringify(pageId)}.`)
}

export function firstPlace(options: AnyPaginationOptions): Place {
  if (options.getNextPageParam) return { pageId: 1, count: 1, cursors: [options.initialPageParam] }
  const pageId = Math.max(checkPageId(options.initialPageId ?? 1), 1)
  if (typeof options.getPageCount === 'function') return { pageId, count: pageId, isGuess: true }
  throw new TypeError(
    'Pagination needs getPageCount for numbered pages, or getNextPageParam and initialPageParam for cursors.',
  )
}

/** Adds what the current page, if it has loaded, says about the others. */
export function learnFrom(page: unknown, place: Place, options: AnyPaginationOptions): Place {
  const { pageId, cursors } = place
  if (page === undefined) return place
  if (!cursors) {
    const count = options.getPageCount!(page)
    return { pageId, count: Number.isFinite(count) ? Math.max(Math.ceil(count), 0) : pageId }
  }
  const next = options.getNextPageParam!(page, cursors[pageId - 1])
  const upToHere = cursors.slice(0, pageId)
  if (next == null) return { pageId, count: pageId, cursors: upToHere }
  // With another cursor, the later ones no longer hold.
  return hashKey(next) === hashKey(cursors[pageId])
    ? place
    : { pageId, count: pageId + 1, cursors: [...upToHere, next] }
}
