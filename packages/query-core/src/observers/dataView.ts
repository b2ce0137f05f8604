import type { AnyQuery } from '../query/query'
import type { QueryState } from '../query/state'
import { shareData } from '../sharing/shareData'
import type { AnyObserverOptions } from './observerOptions'

/**
 * Keeps the last data on screen while a new key loads.
 *
 * @example
 * useQuery({ queryKey: ['tasks', page], queryFn, placeholderData: keepPreviousData })
 */
export function keepPreviousData<T>(previousData: T | undefined): T | undefined {
  return previousData
}

/**
 * What one observer shows of its query's data, after `placeholderData` and `select`. Each is run
 * again only when its function or its input is another one.
 */
export class DataView {
  data: unknown
  isPlaceholder = false
  /** Set while `select` throws on the current data. */
  failure?: { error: unknown; at: number }

  #placeholderOption?: unknown
  #placeholder?: unknown
  #select?: unknown
  #selectInput?: unknown
  #selected?: unknown
  /** The key whose own data `#selected` came from. */
  #selectedHash?: string

  /** `data` is what the observer showed before it needed a view. */
  constructor(data: unknown) {
    this.data = data
  }

  /** `last` is the last query that had data, which a `placeholderData` function is told about. */
  update(state: QueryState, options: AnyObserverOptions, last: AnyQuery | undefined): void {
    const needsPlaceholder = state.data === undefined && state.status === 'pending'
    const placeholder = needsPlaceholder ? this.#placeholderFor(options, last) : undefined
    this.isPlaceholder = placeholder !== undefined
    const input = this.isPlaceholder ? placeholder : state.data

    if (options.select && input !== undefined) {
      this.#selectFrom(input, options.select, options)
      // When `select` throws, what it last gave for the same key stays on show.
      if (!this.failure) this.#selectedHash = this.isPlaceholder ? undefined : options.queryHash
      else if (this.#selectedHash !== options.queryHash) this.#selected = undefined
      this.data = this.#selected
    } else {
      this.data = input
      if (this.failure) this.failure = this.#select = undefined
    }
  }

  #placeholderFor(options: AnyObserverOptions, last: AnyQuery | undefined): unknown {
    const option = options.placeholderData
    if (this.isPlaceholder && option === this.#placeholderOption) return this.#placeholder

    const value = typeof option === 'function' ? option(last?.state.data, last) : option
    this.#placeholderOption = option
    this.#placeholder = value === undefined ? value : shareData(this.data, value, options)
    return this.#placeholder
  }

  #selectFrom(
    input: unknown,
    select: (input: unknown) => unknown,
    options: AnyObserverOptions,
  ): void {
    if (select === this.#select && input === this.#selectInput) return
    this.#select = select
    this.#selectInput = input
    try {
      this.#selected = shareData(this.data, select(input), options)
      this.failure = undefined
    } catch (error) {
      this.failure = { error, at: Date.now() }
    }
  }
}
