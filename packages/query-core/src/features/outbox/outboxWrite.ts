import { assertKey, type MutationKey } from '../../keys/key'
import type { Course } from '../../mutation/course'
import { matchMutation } from '../../mutation/filters'
import type { MutationOptions } from '../../mutation/options'
import { retryKept, retryNow } from '../../mutation/interventions'
import type { DefaultError } from '../../runtime/register'
import { progressOf } from './writeKeeper'

/** Without `strictNullChecks`, as in a JavaScript project, the list helpers' types cannot say that they have a key. */
export type WithKey = undefined extends MutationKey ? unknown : { mutationKey: MutationKey }

/** A durable write that is pending, or a write that has failed and is kept. */
export interface OutboxWrite<TVariables = unknown, TError = DefaultError> {
  /** The same in every tab, and after a retry. */
  readonly id: string
  readonly mutationKey: MutationKey | undefined
  readonly variables: TVariables
  readonly submittedAt: number
  /** How many attempts have failed. */
  readonly attempts: number
  /** Why the last attempt failed, or why none can be made. */
  readonly error: TError | null
  /** Whether it would outlive the page. */
  readonly isStored: boolean
  /**
   * Tries it again now. It keeps its idempotency key, unless a failed write is given other variables.
   * The writes that need its temporary id go again with it.
   */
  retry(variables?: TVariables): void
  /** Removes it, with its layers, in every tab. One that is being sent may still arrive. */
  discard(): void
  /**
   * Whether it has the key of these options, which then type its variables.
   *
   * @example
   * if (write.is(addTask)) write.retry({ ...write.variables, title })
   */
  is<TOwnVariables, TOwnError = DefaultError>(
    options: MutationOptions<any, TOwnError, TOwnVariables, any> & WithKey,
  ): this is OutboxWrite<TOwnVariables, TOwnError>
}

/** The write as it is now. Its actions do nothing once it has ended, or has been retried. */
export function describeWrite(course: Course): OutboxWrite {
  const { mutation } = course
  const { variables, submittedAt } = mutation.state
  const { attempts, error, isInStorage } = progressOf(course)
  const isCurrent = (): boolean => mutation.course === course && mutation.isCached
  return {
    id: course.writeId,
    mutationKey: mutation.options.mutationKey,
    variables,
    submittedAt,
    attempts,
    error: error as DefaultError | null,
    isStored: isInStorage,
    retry: (given) => void (isCurrent() && retry(course, isEvent(given) ? undefined : given)),
    discard: () => void (isCurrent() && mutation.cancel()),
    is({ mutationKey }): this is any {
      assertKey(mutationKey, 'mutationKey')
      return matchMutation({ mutationKey }, mutation)
    },
  }
}

/** `onClick={write.retry}` must not replace the user's work with a click. */
const isEvent = (value: any): boolean => typeof value?.preventDefault === 'function'

function retry(course: Course, variables: unknown): void {
  if (course.isKept) return retryKept(course, variables)
  if (variables === undefined) return retryNow(course)
  throw new Error(
    'Only a failed write can be retried with other variables, as a pending one may have arrived. Discard it, and call mutate.',
  )
}
