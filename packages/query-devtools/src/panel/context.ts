import type { Trace } from '@freshet/query-core/internal'
import { createContext } from 'preact'
import { useContext } from 'preact/hooks'
import type { Session } from '../shell/session'
import type { QueryFilter } from './queries/queryRows'

export const TABS = ['Queries', 'Entities', 'Mutations', 'Writes', 'Timeline'] as const

/** Where the user is. It is kept above the views, so that each is as it was left. */
export interface Place {
  tab: (typeof TABS)[number]
  queryFilter: QueryFilter
  itemSearch: string
  mutationSearch: string
  timelineSearch: string
  queryHash?: string
  /** An entity's name and an item's id. */
  item?: string
  mutationId?: number
  /** A mutation, or the identity of a draft. */
  write?: object
  trace?: Trace
}

export interface PanelContext {
  session: Session
  /** Goes up whenever the client may have changed. */
  revision: number
  refresh(): void
  place: Place
  go(changes: Partial<Place>): void
}

export const Context = createContext<PanelContext>(null!)

export const usePanel = (): PanelContext => useContext(Context)
