import type { Course } from '../mutation/course'
import { report } from '../runtime/callbacks'

/** What a query needs to know of the write behind a layer. */
export interface LayerOwner {
  readonly course: Course
  /** Its place in the order of submission. */
  readonly order: number
  /** `sending` lasts from the first attempt to the outcome of the last. A `failed` one keeps its layers. */
  readonly phase: 'unsent' | 'sending' | 'succeeded' | 'failed'
  readonly result: unknown
}

/** One write's change to a query's data. */
export interface Layer {
  readonly owner: LayerOwner
  readonly updater: {
    (data: any, result: any, hasSucceeded: boolean): unknown
    /** Set where the change is also described as data: an edit of one item, by its id. */
    readonly edit?: { createIndex(): EditIndex }
  }
}

/** The layers of one query that edit by id, which need not be run one by one over all the data. */
export interface EditIndex {
  /** Takes in a layer that is new, or whose write has just succeeded, if it is such an edit. */
  put(layer: Layer): void
  delete(layer: Layer): void
  /** Applies layers of any kind, and neighbouring edits in one pass. Those that throw are reported, and go to `lose`. */
  apply(layers: readonly Layer[], data: unknown, lose: (layer: Layer) => void): unknown
  /** Gives `shown` with the items of the changed layers worked out again, or nothing if that will not do. */
  redo(stack: { confirmed: unknown; all: Layer[] }, shown: unknown, folded: Layer[]): unknown
  /** The changes so far are on the screen. */
  markShown(): void
}

/** A layer that throws changes nothing. It is reported, and goes to `lose`. */
export function applyLayer(layer: Layer, data: unknown, lose?: (layer: Layer) => void): unknown {
  const { owner, updater } = layer
  if (data === undefined) return data
  try {
    const next = updater(data, owner.result, owner.phase === 'succeeded')
    return next === undefined ? data : next
  } catch (error) {
    report(error)
    lose?.(layer)
    return data
  }
}
