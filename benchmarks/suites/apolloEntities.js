import { InMemoryCache } from '@apollo/client/cache'
import { parse } from 'graphql'
import { entityCases } from './entityCases.js'

const FIELDS = '{ __typename id title done version }'
const LIST = parse(`{ open ${FIELDS} }`)
const ONE = parse(`query ($id: Int) { task(id: $id) ${FIELDS} }`)

const typed = (task) => ({ __typename: 'Task', ...task })

export const entities = entityCases(
  (rows) => {
    const cache = new InMemoryCache()
    cache.writeQuery({ query: LIST, data: { open: rows.map(typed) } })
    let shown
    const watch = (query, variables, callback) =>
      cache.watch({ query, variables, optimistic: true, immediate: true, callback })
    watch(LIST, {}, ({ result }) => (shown = result.open))
    const change = (target, id, fields) =>
      target.modify({
        id: `Task:${id}`,
        fields: Object.fromEntries(
          Object.entries(fields).map(([field, value]) => [field, () => value]),
        ),
      })
    return {
      rows: () => shown,
      async edit(id, title, answer) {
        cache.batch({ optimistic: title, update: (layer) => change(layer, id, { title }) })
        const task = await answer
        cache.batch({
          optimistic: false,
          removeOptimistic: title,
          update: (root) => change(root, id, task),
        })
      },
      addQuery(task) {
        cache.writeQuery({
          query: ONE,
          variables: { id: task.id },
          data: { task: typed(task) },
          broadcast: false,
        })
        watch(ONE, { id: task.id }, () => {})
      },
    }
  },
  { edits: 3 },
)
