import { overlappingEdits } from './writeCases.js'

/** By hand: a snapshot and an edit in `onMutate`, and the server's row in `onSuccess`. */
export const writes = overlappingEdits((client, { queryKey, mutationFn }) => {
  const merge = (changes) =>
    client.setQueryData(queryKey, (rows) =>
      rows.map((row) => (row.id === changes.id ? { ...row, ...changes } : row)),
    )
  return {
    mutationFn,
    async onMutate(changes) {
      await client.cancelQueries({ queryKey })
      const snapshot = client.getQueryData(queryKey)
      merge(changes)
      return snapshot
    },
    onSuccess: (row) => void merge(row),
    onError: (_, __, snapshot) => void client.setQueryData(queryKey, snapshot),
  }
})

export { writes as entityWrites }
