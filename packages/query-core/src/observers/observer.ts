import { callGuarded } from '../runtime/callbacks'
import { Subscribable } from '../runtime/subscribable'

/** Something with a current result that tells its listeners when that changes. */
export abstract class Observer<TResult> extends Subscribable<TResult> {
  abstract getCurrentResult(): TResult

  /** Reads the result anew for each listener, as the one before may have changed it. */
  protected emitResult(): void {
    for (const listener of this.listeners) callGuarded(listener, this.getCurrentResult())
  }
}
