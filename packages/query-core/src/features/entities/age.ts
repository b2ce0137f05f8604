/** Something that the client has learnt about items, and when it was true. */
export interface News {
  /** A write of this client's, `put` or `remove`, or a query's data. */
  readonly source: 'write' | 'push' | 'query'
  /** When the request left, on the store's clock. */
  readonly at: number
  /** It has whole items, as a detail, a write's answer or a message does. A list may have summaries. */
  readonly isFull?: boolean
  /** The app made it from what it had, so a field that it repeats is no news. */
  readonly isHandMade?: boolean
  /** It was stored by an earlier page, whose writes changed it without changing its date. */
  readonly isRestored?: boolean
}

/** How new one copy is. */
export interface Age extends News {
  readonly version?: any
  /** It came with no version, and has that of the copy before it. A higher one may still be older. */
  readonly isVersionBorrowed?: boolean
}

export const haveVersions = (a: Age, b: Age): boolean => a.version != null && b.version != null

export function isOlder(a: Age, b: Age): boolean {
  if (b.isVersionBorrowed) return a.version < b.version || a.at < b.at
  const versionsDiffer = haveVersions(a, b) && (a.version < b.version || a.version > b.version)
  return versionsDiffer ? a.version < b.version : a.at < b.at
}
