import { noop, type MutationOptions } from '@freshet/query-core'
import { showFailed, showRestored } from '@freshet/query-core/internal'
import { keyOf } from './alerts'
import type { OutboxParts } from './parts'
import type { QueuedWrite } from './queuedWrite'
import { storedOptionsOf } from './writeRecord'

type Options = MutationOptions<any, any, any, any>

/** How long the app has to set the defaults that a stored write needs, before it is told. */
const DEFAULTS_DUE = 5000

/** Functions cannot be stored. This gives a write those of the defaults for its key, whenever they are set. */
export class WriteFunctions {
  readonly #parts: OutboxParts
  readonly #writes: ReadonlyMap<string, QueuedWrite>
  /** The writes whose function is the default for their key, and so follows new defaults. */
  readonly #usesDefault = new WeakSet<QueuedWrite>()
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(parts: OutboxParts, writes: ReadonlyMap<string, QueuedWrite>) {
    this.#parts = parts
    this.#writes = writes
  }

  optionsFor(own: Options): Options {
    const { client, port } = this.#parts
    const stored = { ...storedOptionsOf(own), durable: true }
    const options: Options = client.defaultMutationOptions(stored)
    if (options.mutationFn) return options
    // The app registers a key with the real id, once it has that.
    const mutationKey = port.creations.withKnownIds(stored.mutationKey)
    return client.defaultMutationOptions({ ...stored, mutationKey })
  }

  /** Notes where a write's function came from, and starts a copy if it has one. */
  add(write: QueuedWrite): void {
    const { mutationKey, mutationFn } = write.course.mutation.options
    const defaults = mutationKey && this.#parts.client.getMutationDefaults(mutationKey)
    if (!mutationFn || mutationFn === defaults?.mutationFn) this.#usesDefault.add(write)
    this.#startCopy(write)
  }

  onDefaults(): void {
    for (const write of this.#writes.values()) {
      const { mutation } = write.course
      const { options } = mutation
      if (!options.mutationKey) continue
      if (!options.mutationFn) {
        mutation.setOptions(this.optionsFor(options))
        this.#startCopy(write)
      } else if (this.#usesDefault.has(write) && write.progress.error) {
        // The new function may bring new credentials, or mend the fault.
        const { mutationFn = options.mutationFn } = this.#parts.client.getMutationDefaults(
          options.mutationKey,
        )
        mutation.setOptions({ ...options, mutationFn })
      }
    }
  }

  stopWaiting(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  #startCopy({ course, record }: QueuedWrite): void {
    const { mutation } = course
    if (!record) return
    if (mutation.state.status === 'error') return showFailed(course, mutation.state.error)
    showRestored(course)
    mutation.continue().catch(noop)
    if (course.awaitsDefaults)
      this.#timer ??= setTimeout(() => this.#blockThoseWithout(), DEFAULTS_DUE)
  }

  #blockThoseWithout(): void {
    this.#timer = undefined
    for (const write of [...this.#writes.values()]) {
      if (!write.course.awaitsDefaults || write.progress.isBlocked) continue
      const error = new Error(
        `No mutationFn is registered for the stored write ${keyOf(write.course)}. Give its options to registerMutations, also if its key has been renamed, or discard it.`,
      )
      write.update({ error, isBlocked: true })
      this.#parts.alerts.needsFunction(write.course, error)
    }
  }
}
