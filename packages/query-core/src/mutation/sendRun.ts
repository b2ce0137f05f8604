import { advise } from '../runtime/advice'
import { Deferred } from '../runtime/deferred'
import { RetryLoop, type RetryAction } from '../runtime/retryLoop'
import type { Course } from './course'
import type { MutationFunctionContext } from './options'
import type { Outcome } from './participant'

/** What an attempt threw. */
export interface AttemptError {
  /** Ends the sending with success, if the error only came after the server had taken the write. */
  landWrite?(course: Course, attempt: Promise<unknown> | undefined): boolean
}

/** The sending of one write: its attempts, and its waits for the network and its scope. */
export class SendRun extends RetryLoop<unknown, unknown> {
  readonly result: Deferred<any> = new Deferred()

  readonly #course: Course
  readonly #context: MutationFunctionContext
  #attemptUnderWay: Promise<unknown> | undefined

  constructor(course: Course, context: MutationFunctionContext) {
    super(course.mutation.options, 0)
    this.#course = course
    this.#context = context
  }

  /** A function that never took the signal carries on, and even its failure may follow a write. */
  cancel(error: unknown, isAbortable: boolean): void {
    const land = (result?: unknown): void =>
      this.#course.participants.forEach((each) => each.landUnseen?.(result))
    this.endWith({ error })
    this.#attemptUnderWay?.then(land, () => isAbortable || land())
  }

  endWith(outcome: Outcome): void {
    this.stop()
    if ('error' in outcome) this.result.reject(outcome.error)
    else this.result.resolve(outcome.result)
  }

  protected override hasTurn(): boolean {
    const { mutation } = this.#course
    return mutation.cache.canRun(mutation)
  }

  protected attempt(): Promise<unknown> {
    const course = this.#course
    const { options, state } = course.mutation
    const { mutationFn } = options
    if (!mutationFn) {
      advise('missing-mutation-fn')
      throw new Error('No mutationFn found')
    }
    course.noteSent()
    let attempt = (): Promise<unknown> =>
      (this.#attemptUnderWay = Promise.resolve(mutationFn(state.variables, this.#context)))
    for (const each of course.participants) if (each.send) attempt = each.send.bind(each, attempt)
    return attempt()
  }

  protected override delayBeforeRetry(error: AttemptError | undefined): number | undefined {
    if (error?.landWrite?.(this.#course, this.#attemptUnderWay)) return
    const judge = this.#course.participants.find((each) => each.delayBeforeRetry)
    return judge ? judge.delayBeforeRetry!(error) : super.delayBeforeRetry(error)
  }

  protected onProgress(action: RetryAction<unknown>): void {
    this.#attemptUnderWay = undefined
    this.#course.mutation.dispatch(action)
  }

  protected onSuccess(result: unknown): void {
    this.endWith({ result })
  }

  protected onFailure(error: unknown): void {
    this.endWith({ error })
  }
}
