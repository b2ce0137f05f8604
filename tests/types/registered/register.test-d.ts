import { QueryClient, useMutation, useQueries, useQuery } from '@freshet/react-query'
import { expectTypeOf, test } from 'vitest'

declare module '@freshet/react-query' {
  interface Register {
    defaultError: { status: number }
    queryKey: ['tasks' | 'users', ...unknown[]]
    queryMeta: { silent?: boolean }
  }
}

test('registered types hold throughout an app', () => {
  type Failure = { status: number } | null
  expectTypeOf(
    useQuery({ queryKey: ['tasks'], meta: { silent: true } }).error,
  ).toEqualTypeOf<Failure>()
  expectTypeOf(useQueries({ queries: [{ queryKey: ['users'] }] })[0].error).toEqualTypeOf<Failure>()
  expectTypeOf(useMutation({}).error).toEqualTypeOf<Failure>()
  void new QueryClient().invalidateQueries({ queryKey: [/^task/] })
  // @ts-expect-error not a registered key
  new QueryClient().getQueryData(['posts'])
  // @ts-expect-error not the registered meta
  useQuery({ queryKey: ['tasks'], meta: { silent: 1 } })
})
