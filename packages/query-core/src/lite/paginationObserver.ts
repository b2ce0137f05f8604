import type { DefaultError } from '../runtime/register'
import { checkPageId, firstPlace, learnFrom, type AnyPaginationOptions, type Place } from './pages'
import type { PaginationOptions, PaginationResult } from './paginationTypes'
import type { LiteQuery } from './query'
import type { QueryClient } from './queryClient'
import { QueryObserver } from './queryObserver'
import type { AnyQueryOptions, QueryObserverResult } from './queryTypes'
import { hashKey } from './values'

function optionsOfPage(given: AnyPaginationOptions, { pageId, cursors }: Place): AnyQueryOptions {
  const { getPageCount, initialPageId, getNextPageParam, initialPageParam, ...options } = given
  const pageParam = cursors ? cursors[pageId - 1] : pageId
  return {
    ...options,
    queryKey: [...given.queryKey, { page: pageParam ?? null }],
    queryFn: (context) => given.queryFn({ ...context, pageId, pageParam }),
    initialData: pageId === (initialPageId ?? 1) ? given.initialData : undefined,
  }
}

/**
 * Shows one of many numbered or cursor pages, each of which is a query of its own.
 *
 * @example
 * const observer = new PaginationObserver(client, {
 *   queryKey: ['tasks'],
 *   queryFn: ({ pageId }) => fetchTasks(pageId),
 *   getPageCount: (page) => page.pageCount,
 * })
 * await observer.fetchPage(3)
 */
export class PaginationObserver<
  TPage = unknown,
  TError = DefaultError,
  TData extends TPage = TPage,
  TPageParam = number,
> {
  /** It wraps a `QueryObserver`, which then needs no bytes for the sake of a subclass. */
  readonly #pageObserver: QueryObserver<unknown, unknown>
  readonly #listeners = new Set<(result: PaginationResult<TData, TError>) => void>()
  #unsubscribe: (() => void) | undefined
  #options: AnyPaginationOptions
  #place: Place
  /** The last page that had data, and the hash of the key that it is a page of. */
  #lastShown: { query: LiteQuery; of: string } | undefined
  /** Its data, which stays as it is while it stands in for another page, until the next options. */
  #placeholder: unknown
  #result!: PaginationResult<TData, TError>
  #told: unknown

  constructor(client: QueryClient, options: PaginationOptions<TPage, TError, TData, TPageParam>) {
    this.#options = options
    this.#place = firstPlace(options)
    this.#pageObserver = new QueryObserver(client, optionsOfPage(options, this.#place))
    this.#update()
  }

  getCurrentResult = (): PaginationResult<TData, TError> => this.#result

  /** Adds a listener, and returns the function that removes it. */
  subscribe = (listener: (result: PaginationResult<TData, TError>) => void): (() => void) => {
    if (!this.#listeners.size) {
      this.#listeners.add(listener)
      this.#unsubscribe = this.#pageObserver.subscribe(this.#update)
      this.#update()
    }
    this.#listeners.add(listener)
    return () => {
      if (this.#listeners.delete(listener) && !this.#listeners.size) this.#unsubscribe!()
    }
  }

  /** Replaces the options. A new key starts afresh. */
  setOptions(options: PaginationOptions<TPage, TError, TData, TPageParam>): void {
    this.#place = this.#placeWith(options)
    this.#placeholder = undefined
    this.#options = options
    this.#pageObserver.setOptions(optionsOfPage(options, this.#place))
    this.#update()
  }

  /** Shows a page, and resolves once it has loaded. It does nothing for a page that does not exist. */
  fetchPage = (pageId: number): Promise<PaginationResult<TData, TError>> => {
    checkPageId(pageId)
    const page = this.#pageObserver
    const known = learnFrom(page.query.data, this.#place, this.#options)
    if (pageId < 1 || (pageId > known.count && !known.isGuess)) return Promise.resolve(this.#result)

    this.#place = { ...known, pageId }
    this.setOptions(this.#options)
    const { isFetching, isError } = this.#result
    const isStale = page.options.enabled !== false && page.query.isStaleFor(page.options)
    const loads = isFetching || (isStale && (isError || !this.#listeners.size))
    return loads ? page.fetch().then(this.#update) : Promise.resolve(this.#result)
  }

  /** @internal As a `QueryObserver`'s. */
  resultWith(options: AnyPaginationOptions, isServerRendered?: boolean): unknown {
    const place = this.#placeWith(options)
    this.#placeholder = undefined
    const page = this.#pageObserver.resultWith(optionsOfPage(options, place), isServerRendered)
    return this.#adopt(page, options, place, !isServerRendered)
  }

  #placeWith(options: AnyPaginationOptions): Place {
    const isSameKey = hashKey(options.queryKey) === hashKey(this.#options.queryKey)
    return isSameKey ? this.#place : firstPlace(options)
  }

  readonly #refetch = (): Promise<unknown> => this.#pageObserver.refetch().then(this.#update)

  readonly #update = (): PaginationResult<TData, TError> => {
    const { query } = this.#pageObserver
    if (query.data !== undefined) this.#lastShown = { query, of: hashKey(this.#options.queryKey) }
    const result = this.#adopt(this.#pageObserver.getCurrentResult(), this.#options, this.#place)
    if (result === this.#told) return result
    this.#told = result
    for (const listener of this.#listeners) {
      try {
        listener(this.#result)
      } catch (error) {
        console.error(error)
      }
    }
    return this.#result
  }

  /** Works the result out, and makes it the current one unless that has the same fields. */
  #adopt(
    page: QueryObserverResult<unknown, unknown>,
    options: AnyPaginationOptions,
    place: Place,
    mayKeepOldPage = true,
  ): PaginationResult<TData, TError> {
    const current: Record<string, any> | undefined = this.#result
    const { pageId, count } = learnFrom(page.data, place, options)
    // Not under another key, which may be another user's.
    const isPlaceholderData =
      mayKeepOldPage && page.isPending && this.#lastShown?.of === hashKey(options.queryKey)
    if (!isPlaceholderData) this.#placeholder = undefined
    const next: Record<string, unknown> = {
      ...page,
      ...(isPlaceholderData && {
        status: 'success',
        data: (this.#placeholder ??= this.#lastShown!.query.data),
        isPending: false,
        isSuccess: true,
        isLoading: false,
      }),
      ...(current?.pages.length === count
        ? { pages: current.pages, hasPage: current.hasPage }
        : {
            pages: Array.from({ length: count }, (_, index) => index + 1),
            hasPage: (id: number) => Number.isInteger(id) && id >= 1 && id <= count,
          }),
      isPlaceholderData,
      pageId,
      fetchPage: this.fetchPage,
      refetch: this.#refetch,
    }
    if (Object.keys(next).some((field) => !Object.is(next[field], current?.[field])))
      this.#result = next as never
    return this.#result
  }
}
