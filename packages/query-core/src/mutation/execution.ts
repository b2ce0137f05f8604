import type { CancelledError } from '../runtime/cancelledError'
import { Deferred } from '../runtime/deferred'
import { whileSettling } from '../runtime/earlyDelivery'
import { announceFailure, announceSuccess } from './announce'
import { contextFor } from './context'
import type { AnyMutation } from './mutation'
import type { MutationFunctionContext } from './options'
import { SendRun } from './sendRun'
import { UndoWindow } from './undoWindow'

/** A mutation's way from submission to its last callback. */
export class Execution {
  readonly sending: SendRun<any>

  readonly #mutation: AnyMutation
  readonly #context: MutationFunctionContext
  #isInOnMutate = false
  #finished: Deferred<void> | undefined

  constructor(mutation: AnyMutation) {
    this.#mutation = mutation
    this.#context = contextFor(mutation, mutation.options)
    this.sending = new SendRun(mutation, this.#context)
  }

  /** One function, as every further `await` would shift the callbacks against an app's own promises. */
  async run(variables: unknown, isRestored: boolean): Promise<any> {
    const mutation = this.#mutation
    const context = this.#context
    const { sending } = this
    const { cache, outbox } = mutation
    const undoWindow = this.#openUndoWindow(isRestored)
    try {
      if (isRestored) {
        mutation.dispatch({ type: 'continue' })
        mutation.beginWrite()
      } else {
        mutation.dispatch({ type: 'pending', variables, isPaused: !sending.canStart() })
        mutation.beginWrite()
        this.#isInOnMutate = !!(cache.config.onMutate ?? mutation.options.onMutate)
        if (cache.config.onMutate) await cache.config.onMutate(variables, mutation, context)
        const prepared = await mutation.options.onMutate?.(variables, context)
        this.#isInOnMutate = false
        if (prepared !== mutation.state.context) this.#amend(variables, prepared)
      }
      if (mutation.cancellation) throw mutation.cancellation

      if (outbox && !mutation.endedElsewhere) await sending.unlessEnded(outbox.admit(mutation))
      if (mutation.write?.resolveVariables) {
        const resolved = await sending.unlessEnded(mutation.write.resolveVariables())
        if (!sending.stopped) this.#amend(resolved, mutation.state.context)
      }
      if (undoWindow) await sending.unlessEnded(undoWindow.closed.promise)
      // The reason to pause may have gone meanwhile.
      if (mutation.state.isPaused && sending.canStart()) mutation.dispatch({ type: 'continue' })
      if (!mutation.endedElsewhere) sending.start()
      const data = await sending.result.promise

      mutation.write?.end({ result: data })
      if (outbox) await outbox.end(mutation, { result: data })
      if ([cache.config, mutation.options].some((owner) => owner.onSuccess ?? owner.onSettled)) {
        await whileSettling(() => announceSuccess(mutation, data, context))
      }
      mutation.dispatch({ type: 'success', data })
      return data
    } catch (error) {
      // When `onMutate` threw, the sending never began, yet `continue()` may have handed it out.
      sending.endWith({ error })
      mutation.write?.end({ error })
      if (outbox) await outbox.end(mutation, { error })
      if (!mutation.isAbandoned)
        await whileSettling(() => announceFailure(mutation, error, context))
      mutation.dispatch({ type: 'error', error })
      throw error
    } finally {
      undoWindow?.onDue()
      this.#finished?.resolve()
      mutation.finished(this)
    }
  }

  /** Gives the promise of the last callback, unless an `onMutate` might be waiting for that itself. */
  cancel(error: CancelledError, isAbortable: boolean): Promise<void> | undefined {
    this.sending.cancel(error, isAbortable)
    return this.#isInOnMutate ? undefined : (this.#finished = new Deferred()).promise
  }

  #openUndoWindow(isRestored: boolean): UndoWindow | undefined {
    const { options, state, deadlines } = this.#mutation
    if (!options.undoTimeout) return undefined
    const left = options.undoTimeout - (isRestored ? Date.now() - state.submittedAt : 0)
    // Another tab's copy is safe in storage, and that tab may still be offering the undo.
    const endsWithPage = !(isRestored && this.#mutation.outbox)
    return left > 0 ? new UndoWindow(deadlines, left, endsWithPage) : undefined
  }

  #amend(variables: unknown, context: unknown): void {
    const { isPaused } = this.#mutation.state
    this.#mutation.dispatch({ type: 'pending', context, variables, isPaused })
  }
}
