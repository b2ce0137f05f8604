import type { Note } from './router'

interface Props {
  count: number
  pages: { notes: Note[] }[] | undefined
  listed: (Note | undefined)[]
  errorCode: string | undefined
  words?: string[]
  onMore(): void
  onAdd(text: string): void
}

/** What each API client shows, so that one test fits them all. */
export const Notes = (props: Props) => (
  <>
    <p id="count">{props.count}</p>
    <p id="pages">{props.pages?.flatMap((page) => page.notes.map((note) => note.text)).join()}</p>
    <p id="listed">{props.listed.map((note) => note?.text).join()}</p>
    <p id="error">{props.errorCode}</p>
    <p id="words">{props.words?.join(' ')}</p>
    <button onClick={() => props.onMore()}>More</button>
    <button onClick={() => props.onAdd('new')}>Add</button>
  </>
)
