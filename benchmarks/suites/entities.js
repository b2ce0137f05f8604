import { defineEntity, MutationObserver, QueryClient, QueryObserver } from '@freshet/query-core'
import { entityCases } from './entityCases.js'
import { overlappingEdits } from './writeCases.js'

const Task = defineEntity({ name: 'task' })
const openTasks = Task.list({ where: (task) => !task.done, orderBy: (a, b) => a.id - b.id })

export const entities = entityCases(
  async (rows) => {
    const client = new QueryClient({
      defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity } },
    })
    const options = { queryKey: ['open'], queryFn: () => rows, entities: openTasks }
    await client.fetchQuery(options)
    const list = new QueryObserver(client, options)
    list.subscribe(() => {})
    return {
      rows: () => list.getCurrentResult().data,
      edit: (id, title, answer) =>
        new MutationObserver(client, Task.update({ mutationFn: () => answer, gcTime: 0 })).mutate({
          id,
          title,
        }),
      addQuery: (task) =>
        client.fetchQuery({
          queryKey: ['task', task.id],
          queryFn: () => task,
          entities: Task.one(),
        }),
    }
  },
  { edits: 20, takesMany: true },
)

export const entityWrites = overlappingEdits((client, { queryKey, mutationFn }) => {
  void client.ensureQueryData({ queryKey, entities: openTasks })
  return Task.update({ mutationFn })
})
