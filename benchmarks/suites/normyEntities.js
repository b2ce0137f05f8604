import { createNormalizer } from '@normy/core'
import { entityCases } from './entityCases.js'

/** The normaliser alone: a query library would add its own work to this. */
export const entities = entityCases(
  (rows) => {
    const normalizer = createNormalizer({
      getNormalizationObjectKey: ({ id }) => (id === undefined ? id : `task ${id}`),
    })
    const queries = new Map()
    function set(key, data) {
      queries.set(key, data)
      normalizer.setQuery(key, data)
    }
    function update(task) {
      for (const { queryKey, data } of normalizer.getQueriesToUpdate(task)) set(queryKey, data)
    }
    set('open', rows)
    return {
      rows: () => queries.get('open'),
      edit: (id, title, answer) => (update({ id, title }), answer.then(update)),
      addQuery: (task) => set(`task ${task.id}`, task),
    }
  },
  { edits: 3 },
)
