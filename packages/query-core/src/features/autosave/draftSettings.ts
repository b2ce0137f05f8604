import type { AnyObserverOptions } from '../../observers/observerOptions'
import type { SaveOptions } from './autoSyncTypes'

/** An observer's options, as its draft needs them. */
export interface DraftSettings extends SaveOptions<any, any, any> {
  /** With the client's defaults. A draft with no query keeps the saved value itself. */
  queryOptions?: AnyObserverOptions
  initialDraft?: unknown
  /** What to send for `value`, given every value that the server may hold. The default is `value`. */
  toVariables?: (value: any, stored: any[]) => unknown
  /** The editor has no way to show a conflict, so of two changes to a value the later one wins. */
  cannotAsk?: boolean
  /** Hears of each new unsaved value, and of `undefined` when there is none any more. */
  onValue?: (value: unknown) => void
}

export interface Editor {
  readonly settings: DraftSettings
  onDraftChange(): void
}
