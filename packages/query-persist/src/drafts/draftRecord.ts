import type { KeptDraft } from '@freshet/query-core/internal'

export interface DraftRecord extends Omit<KeptDraft, 'possiblySaved'> {
  /** The stored name of `possiblySaved`. */
  doubtful: unknown[]
  queryHash: string
  /** The tab that is editing it, or was. */
  tabId: string
  editedAt: number
}

type Origin = Pick<DraftRecord, 'queryHash' | 'tabId' | 'editedAt'>

export const isDraftRecord = (record: any): boolean =>
  typeof record.queryHash === 'string' &&
  typeof record.tabId === 'string' &&
  Array.isArray(record.doubtful) &&
  record.value !== undefined

export const recordOf = (
  { possiblySaved, ...draft }: KeptDraft,
  { queryHash, tabId, editedAt }: Origin,
): DraftRecord => ({ ...draft, doubtful: possiblySaved, queryHash, tabId, editedAt })

export function draftOf(record: DraftRecord): KeptDraft {
  const { value, base, doubtful, conflictsWith, mayBeOvertaken, durableSave } = record
  return { value, base, possiblySaved: doubtful, conflictsWith, mayBeOvertaken, durableSave }
}

/** Names a draft as it was after one edit, the same in every tab. */
export const versionOf = ({ queryHash, tabId, editedAt }: Origin): string =>
  `${tabId}:${editedAt}:${queryHash}`
