import type { QueryClient } from '../../client/queryClient'
import { hashKey } from '../../keys/hash'
import type { AnyObserverOptions } from '../../observers/observerOptions'
import { QueryObserver } from '../../observers/queryObserver'
import type { AnyQuery } from '../../query/query'
import type { DefaultError } from '../../runtime/register'
import type { PaginationOptions, PaginationResult } from './paginationTypes'
import {
  assertPageId,
  firstPosition,
  informedBy,
  pageParamAt,
  type AnyPaginationOptions,
  type Position,
} from './position'

interface Paging {
  /** The options as the app gave them, with the client's defaults. */
  readonly given: AnyPaginationOptions
  readonly position: Position
}

/** The position is kept in the options, so a render with another key can have its own without adopting it. */
const pagingOf = (options: object | undefined): Paging | undefined =>
  (options as { _paging?: Paging } | undefined)?._paging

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
  TData = TPage,
  TPageParam = number,
> extends QueryObserver<TPage, TError, TData, TPage> {
  constructor(client: QueryClient, options: PaginationOptions<TPage, TError, TData, TPageParam>) {
    super(client, options as AnyObserverOptions)
  }

  override subscribe(listener: (result: PaginationResult<TData, TError>) => void): () => void {
    return super.subscribe(listener as (result: unknown) => void)
  }

  override getCurrentResult(): PaginationResult<TData, TError> {
    return super.getCurrentResult() as PaginationResult<TData, TError>
  }

  override setOptions(
    options: PaginationOptions<TPage, TError, TData, TPageParam> | this['options'],
  ): void {
    super.setOptions(options as AnyObserverOptions)
    this.#prefetchNext()
  }

  /** Shows a page, and resolves once it has loaded. It does nothing for a page that does not exist. */
  fetchPage(pageId: number): Promise<PaginationResult<TData, TError>> {
    assertPageId(pageId)
    const { given, position } = this.#knownPages()
    const exists = pageId >= 1 && (pageId <= position.pageCount || position.isOpenEnded)
    if (!exists) return Promise.resolve(this.getCurrentResult())

    this.setOptions(this.optionsAt(given, { ...position, pageId }))
    const { isError, isFetching, isStale } = this.getCurrentResult()
    const loads = isFetching || (isStale && (isError || !this.hasListeners()))
    return loads
      ? (this.fetch({ cancelRefetch: false }) as Promise<PaginationResult<TData, TError>>)
      : Promise.resolve(this.getCurrentResult())
  }

  override onQueryUpdate(): void {
    super.onQueryUpdate()
    this.#prefetchNext()
  }

  protected override onSubscribe(): void {
    super.onSubscribe()
    this.#prefetchNext()
  }

  protected override bindMethods(): void {
    super.bindMethods()
    this.fetchPage = this.fetchPage.bind(this)
  }

  protected override withDefaults(options: AnyObserverOptions): this['options'] {
    if (pagingOf(options)) return options
    const given = super.withDefaults(options) as AnyPaginationOptions
    const last = pagingOf(this.options)
    const isSameKey = last && last.given.queryHash === given.queryHash
    return this.optionsAt(given, isSameKey ? last.position : firstPosition(given))
  }

  protected override createResult(
    query: AnyQuery,
    options: AnyObserverOptions,
  ): PaginationResult<TData, TError> {
    const { given, position } = pagingOf(options)!
    const { pageId, pageCount } = informedBy(position, query.confirmedState.data, given)
    const last: PaginationResult<TData, TError> | undefined = this.getCurrentResult()
    // `hasPage` is replaced along with `pages`, so that whoever has read it hears of the change.
    const { pages, hasPage } = last?.pages.length === pageCount ? last : pagesUpTo(pageCount)
    const fields = { pageId, pages, hasPage, fetchPage: this.fetchPage }
    return Object.assign(super.createResult(query, options), fields)
  }

  /** @internal Not private, as the base's constructor needs it before private members exist. */
  optionsAt(given: AnyPaginationOptions, position: Position): AnyObserverOptions {
    const { queryKey, queryFn, placeholderData, initialPageId = 1 } = given
    // Not under another key, which may be another user's.
    const keepOldPage = (data: unknown, old: AnyQuery | undefined): unknown =>
      old && hashKey(old.queryKey.slice(0, -1)) === hashKey(queryKey) ? data : undefined
    const { pageId } = position
    const pageParam = pageParamAt(position)
    return super.withDefaults({
      ...(given as object),
      queryKey: [...queryKey, { page: pageParam ?? null }],
      queryFn:
        typeof queryFn === 'function'
          ? (context) => queryFn(Object.assign(context, { pageId, pageParam }))
          : queryFn,
      initialData: pageId === initialPageId ? given.initialData : undefined,
      placeholderData: placeholderData ?? keepOldPage,
      queryHash: undefined,
      _defaulted: false,
      _paging: { given, position },
    } as AnyObserverOptions)
  }

  #knownPages(): Paging {
    const { given, position } = pagingOf(this.options)!
    return {
      given,
      position: informedBy(position, this.getCurrentQuery().confirmedState.data, given),
    }
  }

  #prefetchNext(): void {
    const { client, state } = this.getCurrentQuery()
    const isShown =
      this.hasListeners() && state.status === 'success' && state.fetchStatus === 'idle'
    if (!isShown || !pagingOf(this.options)!.given.prefetchNextPage) return
    const { given, position } = this.#knownPages()
    if (position.pageId >= position.pageCount || !this.getCurrentResult().isEnabled) return

    const options = this.optionsAt(given, { ...position, pageId: position.pageId + 1 })
    const next = client.getQueryCache().get(options.queryHash!)?.state
    // Merely stale data will do, or every render would ask again.
    if (!next || (next.isInvalidated && next.status === 'success' && next.fetchStatus === 'idle')) {
      void client.prefetchQuery(options)
    }
  }
}

function pagesUpTo(count: number): Pick<PaginationResult, 'pages' | 'hasPage'> {
  return {
    pages: Array.from({ length: count }, (_, i) => i + 1),
    hasPage: (pageId) => Number.isInteger(pageId) && pageId >= 1 && pageId <= count,
  }
}
