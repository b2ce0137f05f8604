import type { App } from '../app'
import type { Journal } from '../journal'
import type { WriteRequest } from '../network'
import type { Page } from '../platform/page'
import type { Server } from '../server'

interface Word {
  text: string
  page: Page
  /** It has been in storage or on the server, so no reload may lose it. */
  isSafe: boolean
}

const wordsIn = (text = '') => text.split(' ').filter(Boolean)

/** Follows one note, to which words are only ever added. */
export class TypingOracle {
  #words: Word[] = []
  #saved = 0
  /** How many words each page has had under the user's hands. */
  readonly #least = new Map<Page, number>()
  readonly #checked = new WeakSet<object>()

  constructor(
    readonly id: number,
    readonly server: Server,
    readonly journal: Journal,
  ) {}

  get text(): string {
    return this.#words.map(({ text }) => text).join(' ')
  }

  isUpToDate(text: string | undefined): boolean {
    return text !== undefined && wordsIn(text).join(' ') === this.text
  }

  wasLastTypedIn(page: Page): boolean {
    return this.#words.at(-1)?.page === page
  }

  onTyped(page: Page, text: string): void {
    this.#least.set(page, this.#words.push({ text, page, isSafe: false }))
  }

  /** The page may drop the note from memory, and then has no text until it has read it again. */
  onIdle(page: Page): void {
    this.#least.delete(page)
  }

  onRecord(text: string): void {
    for (const word of this.#words) word.isSafe ||= text.includes(word.text)
  }

  onCrash(page: Page): void {
    this.#words = this.#words.filter((word) => word.isSafe || word.page !== page)
  }

  onDecided({ body }: WriteRequest): void {
    const { text } = this.server.note(this.id)
    const { length } = wordsIn(text)
    this.journal.detail(`the server is sent "${body.text}" for note ${this.id}, and has "${text}"`)
    if (length < this.#saved) this.journal.fault(`a save took words out of note ${this.id}`)
    this.#saved = length
    this.onRecord(text)
  }

  check({ page, editors }: App): void {
    const result = editors.get(this.id)?.observer.getCurrentResult()
    if (!result || this.#checked.has(result)) return
    this.#checked.add(result)
    const words = wordsIn(result.draft?.text)
    const least = this.#least.get(page) ?? 0
    if (words.length < least || words.some((word, i) => word !== this.#words[i]?.text)) {
      this.journal.fault(
        `in ${page.name}, note ${this.id} reads "${words.join(' ')}" after "${this.text}" was typed`,
      )
    }
    // A draft that it took over from a closed page counts as typed here.
    if (result.hasUnsavedChanges) this.#least.set(page, words.length)
  }
}
