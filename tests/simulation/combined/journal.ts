import type { Clock } from './platform/clock'

/** What happened in one schedule, and the first thing that went wrong. */
export class Journal {
  readonly #lines: string[] = []
  readonly #start: number
  #fault: string | undefined

  constructor(
    readonly seed: number,
    readonly clock: Clock,
  ) {
    this.#start = clock.now
  }

  get length(): number {
    return this.#lines.length
  }

  get text(): string {
    return this.#lines.join('\n')
  }

  /** Something that the user or the schedule did. */
  step(what: string): void {
    this.#lines.push(`${String(this.clock.now - this.#start).padStart(6)} ms  ${what}`)
  }

  /** Something that came of the steps. */
  detail(what: string): void {
    this.step(`    ${what}`)
  }

  /** It does not throw, as the code under test would catch that. */
  fault(what: string): void {
    this.step(`FAULT: ${what}`)
    this.#fault ??= what
  }

  throwIfFaulty(): void {
    if (!this.#fault) return
    const command = `SEED=${this.seed} npx vitest run --project core combined`
    throw new Error(`seed ${this.seed}: ${this.#fault}\n${this.text}\nTo run it alone: ${command}`)
  }
}
