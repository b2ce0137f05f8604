import { Subscribable } from '../runtime/subscribable'

/** Something with a current result that tells its listeners when that changes. */
export abstract class Observer<TResult> extends Subscribable<TResult> {
  abstract getCurrentResult(): TResult

  protected emitResult(): void {
    this.emit(this.getCurrentResult())
  }

  protected override newest(): TResult {
    return this.getCurrentResult()
  }
}
