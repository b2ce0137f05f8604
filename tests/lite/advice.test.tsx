import * as lite from '@freshet/react-query/lite'
import { act, renderHook } from '@testing-library/react'
import { expect, test, vi } from 'vitest'

const query = { queryKey: ['a'], queryFn: () => 1, enabled: false }
const client = new lite.QueryClient()
const wrapper = (props) => <lite.QueryClientProvider client={client} {...props} />
const use = (hook, options) => renderHook(() => hook(options), { wrapper }).result.current
const mutationFn = () => new Promise(() => {})

function warningsOf(action: () => unknown) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  action()
  action()
  return warn.mock.calls.map(([, text]) => /does not support (.*?)\. Remove/.exec(text)[1])
}

test.each<[string, () => unknown]>([
  ['the query option select', () => use(lite.useQuery, { ...query, select: String })],
  ['a function as staleTime', () => use(lite.useQuery, { ...query, staleTime: () => 1 })],
  ['a Set in a key', () => client.setQueryData([{ ids: new Set() }], 1)],
  ['a RegExp in a key', () => client.invalidateQueries({ queryKey: [/a/] })],
  ['the filter option exact', () => client.invalidateQueries({ exact: true })],
  ['filter options that are not one object', () => client.invalidateQueries(['a'])],
  ['the client option queryCache', () => new lite.QueryClient({ queryCache: {} })],
  [
    'the query option meta',
    () => new lite.QueryClient({ defaultOptions: { queries: { meta: {} } } }),
  ],
  [
    'the query option prefetchNextPage',
    () => use(lite.usePagination, { ...query, getPageCount: () => 1, prefetchNextPage: true }),
  ],
  ['the mutation option onMutate', () => use(lite.useMutation, { mutationFn, onMutate() {} })],
  [
    'onSuccess in a call of mutate',
    () => {
      const { mutate } = use(lite.useMutation, { mutationFn })
      act(() => mutate(1, { onSuccess() {} }))
    },
  ],
])('development warns once of %s', (mistake, action) => {
  expect(warningsOf(action)).toEqual([mistake])
})

test('what the lite entry has causes no warning', () => {
  const options = {
    ...query,
    queryKey: ['b', 1, null, undefined, { since: new Date(), tags: [true] }],
    ...{ initialData: 1, staleTime: Infinity, gcTime: 1, retry: false, retryDelay: 1 },
    ...{ refetchInterval: false, refetchOnWindowFocus: false, select: undefined },
  }
  const warnings = warningsOf(() => {
    use(lite.useQuery, options)
    use(lite.usePagination, { ...options, initialPageParam: 0, getNextPageParam: () => 1 })
    use(lite.useMutation, { mutationFn, onSuccess() {}, onError() {}, onSettled() {} })
  })
  expect(warnings).toEqual([])
})
