import { hashKey } from '../../keys/hash'
import type { PaginationOptions } from './paginationTypes'

export type AnyPaginationOptions = PaginationOptions<any, any, any, any>

/** Where an observer is among its pages, and what it knows of the others. */
export interface Position {
  readonly pageId: number
  readonly pageCount: number
  /** Numbered pages can be jumped to until one of them has said how many there are. */
  readonly isOpenEnded?: boolean
  /** The cursor of each known page. Numbered pages have none. */
  readonly cursors?: readonly unknown[]
}

export function firstPosition(options: AnyPaginationOptions): Position {
  if (options.getNextPageParam)
    return { pageId: 1, pageCount: 1, cursors: [options.initialPageParam] }
  if (!options.getPageCount) {
    throw new TypeError(
      'Pagination needs getPageCount for numbered pages, or getNextPageParam and initialPageParam for cursors.',
    )
  }
  const { initialPageId: pageId = 1 } = options
  assertPageId(pageId)
  return { pageId: Math.max(pageId, 1), pageCount: Math.max(pageId, 1), isOpenEnded: true }
}

export function assertPageId(pageId: unknown): void {
  if (Number.isInteger(pageId)) return
  throw new TypeError(`A page id must be a whole number from 1, not ${JSON.stringify(pageId)}.`)
}

export const pageParamAt = ({ pageId, cursors }: Position): unknown =>
  cursors ? cursors[pageId - 1] : pageId

/** Adds what the current page, if it has loaded, says about the others. */
export function informedBy(
  position: Position,
  page: unknown,
  options: AnyPaginationOptions,
): Position {
  const { pageId, cursors } = position
  if (page === undefined) return position
  if (!cursors) {
    const count = options.getPageCount!(page)
    return { pageId, pageCount: Number.isFinite(count) ? Math.max(Math.ceil(count), 0) : pageId }
  }
  const next = options.getNextPageParam!(page, pageParamAt(position))
  if (next != null && hashKey([next]) === hashKey([cursors[pageId]])) return position
  // The later cursors followed from one that no longer holds.
  const known = [...cursors.slice(0, pageId), ...(next == null ? [] : [next])]
  return { pageId, pageCount: known.length, cursors: known }
}
