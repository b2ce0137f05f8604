import type { Encoded } from '../codec'

/** Records to write, and to delete where the value is `undefined`. */
export type Changes<T extends Encoded = Encoded> = Array<[key: string, value: T | undefined]>

/** Stands in for a record that could not be deleted. */
export const TOMBSTONE = '2|'

export interface Listing {
  entries: Array<[key: string, value: unknown]>
  /** Records that are there, and that the store failed to read. */
  unread: Array<[key: string, error: unknown]>
  /** Why some records may be in neither list. */
  damage?: unknown
}

/** Where records are kept. Calls take effect in the order that they were made. */
/** A paged listing reads at least this many records at one moment. */
export const PAGE = 250

export interface Store {
  get(key: string): Promise<unknown>
  keys(prefix: string): Promise<string[]>
  /** With `mayPage`, later calls may take effect between one part of the listing and the next. */
  list(prefix: string, mayPage?: boolean): Promise<Listing>
  /**
   * With `isPrecious`, it resolves only once the changes would survive a power cut, if it can tell.
   * If it rejects, the first few changes may have been made.
   */
  write(changes: Changes, isPrecious: boolean): Promise<void>
  /** Deletes those of the records that are still tombstones. */
  sweep(keys: string[]): Promise<void>
  close?(): void
}

const OUTAGES = {
  absent: 'Storage cannot be used, so nothing will outlive this page',
  unopened: 'Storage failed to open, and will be tried again',
  blocked: 'Storage does not open, perhaps because of another tab, and will be tried again',
  lost: 'The connection to storage is lost, and will be tried again',
  silent: 'Storage does not answer, and will be tried again',
}

/** A failure of the whole store, so that there is no use in trying other records. */
export class Outage extends Error {
  readonly kind: keyof typeof OUTAGES

  constructor(kind: keyof typeof OUTAGES, cause?: unknown) {
    super(OUTAGES[kind], { cause })
    this.kind = kind
  }
}

export const isAbsence = (error: unknown): boolean =>
  error instanceof Outage && error.kind === 'absent'

/** Stores other than the browser's own have no agreed error for it. */
export const isQuotaError = (error: any): boolean =>
  /quota|full|no space/i.test(`${error?.name} ${error?.message}`)

/** Reads records one by one, so that a failure costs only its own. */
export async function readEach(keys: string[], get: Store['get']): Promise<Listing> {
  const listing: Listing = { entries: [], unread: [] }
  const results = await Promise.allSettled(keys.map((key) => get(key)))
  results.forEach((result, i) => {
    if (result.status === 'fulfilled') {
      if (result.value != null) listing.entries.push([keys[i]!, result.value])
    } else if (result.reason instanceof Outage) throw result.reason
    else listing.unread.push([keys[i]!, result.reason])
  })
  return listing
}
