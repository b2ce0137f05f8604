import type { TaskStore } from './taskStore'

/** The state of the board, in a few sentences. */
export function summarize(store: TaskStore): string {
  const { total, done, urgent } = store.counts()
  const count = (n: number): string => n.toLocaleString('en')
  const newest = store.page(1, 3).tasks.map(({ title }) => `“${title}”`)
  if (!total) return 'The board is empty.'
  return (
    `The board holds ${count(total)} tasks, of which ${count(done)} are done. ` +
    `Of the ${count(total - done)} that are open, ${count(urgent)} have a high priority.\n\n` +
    `The newest are ${new Intl.ListFormat('en').format(newest)}.`
  )
}
