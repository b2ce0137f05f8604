import { MutationObserver, QueryClient, QueryObserver } from 'library'
import { nextTask, sumOver, taskOf, times } from './work.js'

const ROWS = 10_000
const queryKey = ['rows']

/** `declare(client, { queryKey, mutationFn })` gives the options of an optimistic edit. */
export function overlappingEdits(declare) {
  const edits = (count, inOrder) => () => {
    const client = new QueryClient()
    client.setQueryData(queryKey, times(ROWS, taskOf))
    const list = new QueryObserver(client, { queryKey, staleTime: Infinity })
    const unsubscribe = list.subscribe(() => {})
    const answers = []
    // The server raises the version, so no answer is what was shown.
    const mutationFn = ({ id, title }) =>
      new Promise((resolve) => answers.push(() => resolve({ ...taskOf(id, 1), title })))
    const options = declare(client, { queryKey, mutationFn })

    async function run() {
      const done = times(count, (i) =>
        new MutationObserver(client, options).mutate({ id: i * (ROWS / count), title: 'Edited' }),
      )
      while (answers.length < count) await nextTask()
      for (const answer of inOrder(answers)) await nextTask(answer())
      await Promise.all(done)
      const rows = list.getCurrentResult().data
      return sumOver(ROWS, (i) => rows[i].version + rows[i].title.length)
    }
    return { run, end: () => (unsubscribe(), client.clear()) }
  }
  return {
    '100 overlapping edits of 10,000 rows': edits(100, (answers) => answers),
    'the same, answered last first': edits(100, (answers) => answers.reverse()),
    '1,000 overlapping edits': edits(1000, (answers) => answers),
  }
}
