import { QueryClient, useMutation, usePagination, useQuery } from '@freshet/react-query/lite'
import { test } from 'vitest'

const query = { queryKey: ['a'], queryFn: async () => 1 }
const mutationFn = async (id: number) => id

test('an option that the lite entry lacks does not compile', () => {
  const selecting = { ...query, select: String }
  // @ts-expect-error also where the options are no literal
  useQuery(selecting)
  // @ts-expect-error settings are values
  useQuery({ ...query, enabled: () => true })
  // @ts-expect-error so is initial data
  useQuery({ ...query, initialData: () => 1 })
  // @ts-expect-error no signal
  useQuery({ ...query, queryFn: ({ signal }) => signal })
  // @ts-expect-error no such field
  void useQuery(query).isStale
  // @ts-expect-error no prefetching of pages
  usePagination({ ...query, getPageCount: () => 1, prefetchNextPage: true })
  // @ts-expect-error no way to page
  usePagination(query)
  // @ts-expect-error no layers
  useMutation({ mutationFn, optimistic: () => {} })
  // @ts-expect-error no callbacks for one call
  useMutation({ mutationFn }).mutate(1, { onSuccess() {} })
  // @ts-expect-error no defaults for mutations
  new QueryClient({ defaultOptions: { mutations: {} } })
  // @ts-expect-error no other filter
  void new QueryClient().invalidateQueries({ queryKey: ['a'], exact: true })
  // @ts-expect-error no selecting in a prefetch
  void new QueryClient().prefetchQuery(selecting)
})

test('nor does a function that would mistake the further arguments of the main entry', () => {
  // @ts-expect-error it would be given a context
  useMutation({ mutationFn: async (id: number, force?: boolean) => force && id })
})
