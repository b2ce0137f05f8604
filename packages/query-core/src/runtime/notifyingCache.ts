import { notifyManager } from './notifyManager'
import { Subscribable } from './subscribable'

/** The kinds of event that the two caches have. */
export type NotifyEventType =
  | 'added'
  | 'removed'
  | 'updated'
  | 'observerAdded'
  | 'observerRemoved'
  | 'observerResultsUpdated'
  | 'observerOptionsUpdated'

/** What all events of the two caches have. */
export interface NotifyEvent {
  type: NotifyEventType
}

/** What both caches share: a stream of events about their entries. */
export class NotifyingCache<TEvent extends NotifyEvent> extends Subscribable<TEvent> {
  /** Tells every subscriber, at once. */
  notify(event: TEvent): void {
    if (this.hasListeners()) notifyManager.batch(() => this.emit(event))
  }
}
