import { sleep } from '../support/time'
import type { Chance } from './chance'

/** Write n adds 16^n, so each hexadecimal digit of a total says how often that write is in it. */
export const weightOf = (n: number) => 16n ** BigInt(n)
export const timesIn = (total: bigint, n: number) => Number((total / weightOf(n)) % 16n)

export interface Row {
  id: number
  /** Names the row from its creation on, whatever its id. */
  tag: string
  likes: bigint
}

export interface Page {
  rows: Row[]
  next: number | null
}

const PAGE_SIZE = 3

/** A counter and a list, newest first, behind a network that delays, fails and drops. */
export class ModelServer {
  counter = 0n
  rows: Row[] = [8, 7, 6, 5, 4, 3, 2, 1].map((id) => ({ id, tag: `row ${id}`, likes: 0n }))
  failureRate = 0.15
  dropRate = 0.1

  #lastId = 8
  readonly #answers = new Map<string, unknown>()
  readonly #chance: Chance

  constructor(chance: Chance) {
    this.#chance = chance
  }

  page(before: number): Page {
    const rest = this.rows.filter(({ id }) => id < before)
    const rows = rest.slice(0, PAGE_SIZE)
    return { rows, next: rest.length > PAGE_SIZE ? rows.at(-1)!.id : null }
  }

  create(tag: string): Row {
    const row = { id: ++this.#lastId, tag, likes: 0n }
    this.rows.unshift(row)
    return row
  }

  row(id: number): Row {
    const row = this.rows.find((row) => row.id === id)
    if (!row) throw new Error(`No row ${id}`)
    return row
  }

  /** A request that is aborted on the way there never arrives. */
  async request<T>(handle: () => T, signal?: AbortSignal): Promise<T> {
    await sleep(this.#chance.below(40))
    signal?.throwIfAborted()
    if (this.#chance.odds(this.failureRate)) throw new Error('Refused')
    const answer = structuredClone(handle())
    await sleep(this.#chance.below(40))
    signal?.throwIfAborted()
    if (this.#chance.odds(this.dropRate)) throw new Error('Dropped')
    return answer
  }

  /** Applies a write once per key, and repeats its first answer. */
  once<T>(idempotencyKey: string, write: () => T): T {
    if (!this.#answers.has(idempotencyKey)) {
      this.#answers.set(idempotencyKey, structuredClone(write()))
    }
    return this.#answers.get(idempotencyKey) as T
  }
}
