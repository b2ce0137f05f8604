// Breaks every rule of the lint plugin.
import { QueryClient, useInfiniteQuery, useMutation, useQuery } from '@freshet/react-query'
import { useCallback } from 'react'

const load = async (id: number) => id

export function Faults({ id }: { id: number }) {
  const client = new QueryClient()
  useQuery({ queryKey: ['task'], queryFn: () => load(id) })
  const { data, ...rest } = useQuery({ queryKey: ['rest'], queryFn: () => load(1) })
  useQuery({ queryKey: ['void'], queryFn: async () => {} })

  useInfiniteQuery({
    queryKey: ['pages'],
    getNextPageParam: () => 1,
    queryFn: () => load(1),
    initialPageParam: 0,
  })

  const save = useMutation({ mutationFn: load, onError: () => {}, onMutate: () => {} })
  const onSave = useCallback(() => save.mutate(id), [save, id])

  return { client, data, rest, onSave }
}
