import { mutationOptions, useMutation, useQuery } from '@tanstack/react-query'
import { typeOf } from './typeOf'

declare module '@tanstack/react-query' {
  interface Register {
    queryMeta: { source: 'rest' }
  }
}

export const addNote = mutationOptions({
  mutationKey: ['add'],
  mutationFn: async (text: string) => {
    await fetch('/api/notes', { method: 'POST', body: JSON.stringify({ text }) })
  },
  onSuccess: (_data, _text, _result, { client }) => client.invalidateQueries(),
})

/** One query and one mutation, for the devtools and the persister to work on. */
export function Counter() {
  const count = useQuery({
    queryKey: ['count'],
    queryFn: ({ meta }): Promise<number> => {
      typeOf(meta).is<{ source: 'rest' } | undefined>(true)
      return fetch('/api/count').then((response) => response.json())
    },
    staleTime: Infinity,
  })
  const add = useMutation(addNote)
  return (
    <>
      <p id="count">{count.data ?? count.status}</p>
      <p id="status">{`${count.status} ${count.fetchStatus}`}</p>
      <p id="write">{add.isPaused ? 'paused' : add.status}</p>
      <button onClick={() => add.mutate('new')}>Add</button>
    </>
  )
}
