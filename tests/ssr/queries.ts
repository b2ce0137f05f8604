import type { QueryObserverResult } from '@freshet/query-core'

export interface Note {
  text: string
  written: Date
}

export type Load = (name: string) => Promise<Note>
export type Queries = ReturnType<typeof queriesOver>

/** What every framework's page shows. */
export function queriesOver(load: Load) {
  const named = (name: string, staleTime: number) => ({
    queryKey: [name],
    queryFn: () => load(name),
    staleTime,
  })
  return {
    /** Prefetched, as is `stale`. */
    fresh: named('fresh', 60_000),
    stale: named('stale', 0),
    /** Still loading when the render begins. */
    slow: named('slow', 60_000),
    /** The server never loads it, and the browser has it before it hydrates. */
    early: named('early', 60_000),
    /** For Solid: one that is enabled once `slow` has loaded, and one that only the browser loads. */
    next: named('next', 60_000),
    own: named('own', 60_000),
  }
}

/** The text of a row. In the browser, each row's first text is kept for the test. */
export function rowText(name: string, result: QueryObserverResult<Note> | number): string {
  const text =
    typeof result === 'number'
      ? `${result}`
      : `${result.status} ${result.fetchStatus} ${result.isStale} ${result.data?.text} ${result.data?.written.getUTCFullYear()}`
  if (typeof window !== 'undefined') ((window as any).firstTexts ??= {})[name] ??= text
  return text
}
