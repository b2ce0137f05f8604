import { nextTask, times } from './work.js'

const MANY = 100_000
const SOME = 10_000

const rowsOf = (count) =>
  times(count, (id) => ({ id, title: `Task ${id}`, done: false, version: 0 }))

/**
 * `open(rows)` loads one list of open tasks, and gives `{ rows(), edit(id, title, answer), addQuery(task) }`.
 * Only with `takesMany` is it given 100,000 rows, for which some libraries need minutes. An edit shows at once, and is confirmed by what the promise `answer` gives.
 */
export function entityCases(open, { edits, takesMany = false }) {
  /** The mean of several, after some that warm the code up. */
  const edit = (count, prepare) => async () => {
    const app = await open(rowsOf(count))
    await prepare?.(app)
    async function editOnce(i) {
      const id = Math.floor(((i + 0.5) * count) / (2 * edits))
      const title = `Edited ${i}`
      let confirm
      const done = app.edit(id, title, new Promise((resolve) => (confirm = resolve)))
      await nextTask()
      const shown = app.rows()[id].title
      confirm({ id, title, done: false, version: 1 })
      await done
      return shown === title && app.rows()[id].version === 1
    }
    async function measure() {
      for (let i = 0; i < edits; i++) await editOnce(i)
      let check = true
      const start = performance.now()
      for (let i = edits; i < 2 * edits; i++) check = (await editOnce(i)) && check
      return { figure: (performance.now() - start) / edits, check }
    }
    return { measure }
  }

  const addQueries = (count) => async (app) => {
    for (let i = 0; i < count; i++)
      await app.addQuery({ id: MANY + i, title: 'Other', done: true, version: 0 })
  }

  const takeIn = (count) => () => {
    const rows = rowsOf(count)
    return { run: async () => (await open(rows)).rows().length }
  }

  const heap = (count) => () => {
    const rows = rowsOf(count)
    async function measure() {
      const before = process.memoryUsage().heapUsed
      const app = await open(rows)
      await nextTask(app.rows())
      globalThis.gc()
      const figure = (process.memoryUsage().heapUsed - before) / count
      return { figure, check: app.rows().length + rows.length }
    }
    return { measure }
  }

  function copyTwice() {
    let rows = rowsOf(MANY)
    function measure() {
      const start = performance.now()
      for (let i = 0; i < 40; i++) rows = rows.slice()
      return { figure: (performance.now() - start) / 20, check: rows.length }
    }
    return { measure }
  }

  return {
    'one edit and its confirmation, in 10,000 rows': edit(SOME),
    'the same in 1,000 rows': edit(1000),
    'the same, beside 2,000 queries that lack the item': edit(1000, addQueries(2000)),
    'take in a response of 10,000 rows': takeIn(SOME),
    'heap per item, beyond the response (bytes)': heap(SOME),
    ...(takesMany && {
      'one edit and its confirmation, in 100,000 rows': edit(MANY),
      'control: two copies of 100,000 rows': copyTwice,
      'take in a response of 100,000 rows': takeIn(MANY),
    }),
  }
}
