import type { QueryKey } from '../../keys/key'
import { courseOf } from '../../mutation/context'
import type { Course } from '../../mutation/course'
import { abandon } from '../../mutation/interventions'
import type { MutationOptions } from '../../mutation/options'
import type { Outcome, Participant, Revision } from '../../mutation/participant'
import type { Layer } from '../../query/layer'
import type { AnyQuery } from '../../query/query'
import type { Deferred } from '../../runtime/deferred'
import { followIdsIn, withKnownIds } from '../temporaryIds/creations'
import { mergeThreeWay } from './mergeThreeWay'
import { savedValue } from './savedValue'

type Options = MutationOptions<any, any, any>

/** What a save tells its draft. */
export interface SaveListener {
  /** The server has stored `sent` as `saved`. */
  onSaved(sent: unknown, saved: unknown): void
  /** The save failed, but may have reached the server. */
  onPossiblySaved(sent: unknown): void
  onRevise(revision: Revision): void
}

/** One save of a draft: an ordinary mutation, in which the draft takes part. */
export class Save implements Participant {
  sent: unknown
  course: Course | undefined
  /** Resolves to whether the save worked. */
  readonly done: Deferred<boolean>

  readonly #listener: SaveListener
  /** If it was sent without other writes that were showing, the data without them. */
  readonly #settled: unknown
  /** It changes nothing until the save succeeds, but keeps polls that overlap it from showing. */
  readonly #updater: Layer['updater'] = (data, answer, hasSucceeded) => {
    if (!hasSucceeded) return data
    const saved = savedValue(this.sent, answer)
    return this.#settled === undefined ? saved : mergeThreeWay(data, saved, this.#settled)
  }

  constructor(sent: unknown, done: Deferred<boolean>, listener: SaveListener, settled: unknown) {
    this.#settled = settled
    this.sent = sent
    this.done = done
    this.#listener = listener
  }

  /** What the outbox knows the save by, if it is durable. */
  get durableKey(): string | undefined {
    return this.course?.mutation.options.durable ? this.course.idempotencyKey : undefined
  }

  /** A durable save that waits is all that is sent if no editor opens again, so it must have the newest text. */
  get isReplaceable(): boolean {
    const { course } = this
    return (
      !!this.durableKey &&
      !course!.isSent &&
      course!.awaitsOutcome &&
      course!.mutation.state.isPaused
    )
  }

  giveWayTo(next: Save): void {
    this.done.follow(next.done.promise)
    abandon(this.course!)
  }

  /** The app's options, with the draft's part in them. */
  optionsFrom(options: Options, queryKey: QueryKey | undefined): Options {
    const { mutationFn, optimistic } = options
    return {
      ...options,
      optimistic: (variables, patch, context) => {
        this.#join(courseOf(context), variables)
        followIdsIn(this.course!, queryKey)
        optimistic?.(variables, patch, context)
        // Last, so that the server's answer has the last word over the app's own layers.
        if (queryKey) patch(queryKey, this.#updater as (data: unknown) => unknown)
      },
      mutationFn:
        mutationFn &&
        ((variables, context) =>
          mutationFn(
            variables,
            Object.defineProperty(context, 'queryKey', {
              value: withKnownIds(context.client, queryKey),
              configurable: true,
            }),
          )),
    }
  }

  /** The query's data without what this save shows of itself, which is no news from the server. */
  dataBeside({ layers, state }: AnyQuery): unknown {
    const isOwn = ({ owner }: Layer): boolean => owner.course === this.course
    const hasAppLayer = layers?.all.some((each) => isOwn(each) && each.updater !== this.#updater)
    if (!layers || !hasAppLayer || this.course!.outcome) return state.data
    return layers.apply(
      layers.all.filter((each) => !isOwn(each)),
      layers.confirmed,
    )
  }

  /** Also when it has failed, and is retried from the outbox: with other variables, those are the draft. */
  #join(course: Course, variables: unknown): void {
    if (course === this.course) return
    const { sent } = this
    const isEdited = this.course && this.course.knownKey !== course.knownKey
    if (isEdited) this.revise((value) => (value === sent ? (variables as typeof value) : value))
    this.course = course
    course.join(this)
  }

  revise(revision: Revision): void {
    this.sent = revision(this.sent)
    this.#listener.onRevise(revision)
  }

  settle(outcome: Outcome): void {
    const { isSent, mutation } = this.course!
    if ('error' in outcome) {
      if (isSent) this.#listener.onPossiblySaved(this.sent)
    } else if (mutation.isCached) {
      this.#listener.onSaved(this.sent, savedValue(this.sent, outcome.result))
    }
  }
}
