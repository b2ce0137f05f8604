import { createCollection, createLiveQueryCollection, eq } from '@tanstack/db'
import { entityCases } from './entityCases.js'

export const entities = entityCases(
  async (rows) => {
    let channel
    const sync = (type, tasks) => {
      channel.begin()
      for (const value of tasks) channel.write({ type, value })
      channel.commit()
    }
    const tasks = createCollection({
      getKey: (task) => task.id,
      sync: { sync: (given) => ((channel = given), sync('insert', rows), given.markReady()) },
      onUpdate: async ({ transaction }) =>
        sync('update', [await transaction.mutations[0].metadata.answer]),
    })
    async function watch(narrow) {
      const query = createLiveQueryCollection((q) => narrow(q.from({ task: tasks })))
      query.subscribeChanges(() => {})
      await query.preload()
      return query
    }
    const list = await watch((all) =>
      all.where(({ task }) => eq(task.done, false)).orderBy(({ task }) => task.id),
    )
    return {
      rows: () => list.toArray,
      edit: (id, title, answer) =>
        tasks.update(id, { metadata: { answer } }, (task) => void (task.title = title)).isPersisted
          .promise,
      addQuery: (other) => (
        sync('insert', [other]),
        watch((all) => all.where(({ task }) => eq(task.id, other.id)))
      ),
    }
  },
  { edits: 5 },
)
