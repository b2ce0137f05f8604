import {
  queryOptions,
  skipToken,
  useQueries,
  useSuspenseQueries,
  type QueryFunctionContext,
  type UseQueryOptions,
  type UseQueryResult,
} from '@freshet/react-query'
import { expectTypeOf, test } from 'vitest'

declare const maybe: boolean
const queryKey = ['key']
const text = { queryKey, queryFn: async () => 'text' }
const number = queryOptions({ queryKey: ['number'] as const, queryFn: () => 1 })

test('a tuple keeps the type of each entry', () => {
  const [a, b, c, d, e] = useQueries({
    queries: [
      text,
      number,
      { queryKey, queryFn: () => 'text', select: (data: string) => [data] },
      { queryKey, queryFn: maybe ? () => true : skipToken },
      queryOptions({ queryKey, queryFn: () => 'text', select: (data) => data.length }),
    ],
  })
  expectTypeOf(a).toEqualTypeOf<UseQueryResult<string>>()
  expectTypeOf(b).toEqualTypeOf<UseQueryResult<number>>()
  expectTypeOf(c.data).toEqualTypeOf<string[] | undefined>()
  expectTypeOf(d.data).toEqualTypeOf<boolean | undefined>()
  expectTypeOf(e.data).toEqualTypeOf<number | undefined>()
})

test('lists of any length, spreads and readonly tuples', () => {
  expectTypeOf(
    useQueries({ queries: [1, 2].map((id) => ({ queryKey: [id], queryFn: () => id })) }),
  ).toEqualTypeOf<UseQueryResult<number>[]>()
  const [first, ...rest] = useQueries({ queries: [text, ...[1, 2].map(() => number)] })
  expectTypeOf(first.data).toEqualTypeOf<string | undefined>()
  expectTypeOf(rest).toEqualTypeOf<UseQueryResult<number>[]>()
  expectTypeOf(useQueries({ queries: [text, number] as const })[1].data).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(useQueries({ queries: maybe ? [1].map(() => text) : [] })[0]?.data).toEqualTypeOf<
    string | undefined
  >()
})

test('a query function may ask for its own key', () => {
  const queryFn = ({ queryKey }: QueryFunctionContext<readonly ['id', 1]>) => queryKey[1]
  expectTypeOf(
    useQueries({ queries: [{ queryKey: ['id', 1] as const, queryFn }] })[0].data,
  ).toEqualTypeOf<1 | undefined>()
  useQueries({
    queries: [
      { queryKey, queryFn: ({ signal }) => expectTypeOf(signal).toEqualTypeOf<AbortSignal>() },
    ],
  })
})

test('declared options keep their error and their selected type', () => {
  const options: UseQueryOptions<string, RangeError, number> = text as never
  expectTypeOf(useQueries({ queries: [options] })[0]).toEqualTypeOf<
    UseQueryResult<number, RangeError>
  >()
})

test('initial data that is certain makes data defined', () => {
  const [a, b] = useQueries({
    queries: [
      { ...text, initialData: '' },
      { ...text, initialData: () => (maybe ? '' : undefined) },
    ],
  })
  expectTypeOf(a.data).toBeString()
  expectTypeOf(b.data).toEqualTypeOf<string | undefined>()
})

test('declared options may be spread into an entry with a method or an unannotated callback', () => {
  const [selected, retried] = useQueries({
    queries: [
      {
        ...number,
        select(data: number) {
          return [data]
        },
      },
      { ...number, retry: (count, error) => count < error.message.length },
    ],
  })
  expectTypeOf(selected.data).toEqualTypeOf<number[] | undefined>()
  expectTypeOf(retried.data).toEqualTypeOf<number | undefined>()
  useQueries({
    queries: [
      {
        ...number,
        // @ts-expect-error select is given a number
        select(data: string) {
          return data
        },
      },
    ],
  })
  // @ts-expect-error a suspense query cannot be skipped
  useSuspenseQueries({ queries: [{ ...number, queryFn: skipToken, retry: (count) => count < 1 }] })
})

test('types can be spelled out', () => {
  const [a, b] = useQueries<[[string, RangeError, number], { queryFnData: string }]>({
    queries: [{ ...text, select: (data) => data.length }, text],
  })
  expectTypeOf(a).toEqualTypeOf<UseQueryResult<number, RangeError>>()
  expectTypeOf(b.data).toEqualTypeOf<string | undefined>()
})

test('combine is given the results, and decides what is returned', () => {
  expectTypeOf(useQueries({ queries: [text, number], combine: ([, b]) => b.data })).toEqualTypeOf<
    number | undefined
  >()
  expectTypeOf(
    useSuspenseQueries({ queries: [text, number], combine: ([a]) => a.data }),
  ).toBeString()
  expectTypeOf(useSuspenseQueries({ queries: [1].map(() => number) })[0]?.data).toEqualTypeOf<
    number | undefined
  >()
})

test('a generic wrapper compiles', () => {
  const useAll = <T>(loaders: Array<() => Promise<T>>) =>
    useQueries({ queries: loaders.map((queryFn, i) => ({ queryKey: [i], queryFn })) })
  expectTypeOf(useAll([async () => 1])[0]?.data).toEqualTypeOf<number | undefined>()
})

test('entries are checked', () => {
  // @ts-expect-error select is given a string
  useQueries({ queries: [{ ...text, select: (data: number) => data }] })
  // @ts-expect-error a placeholder of another type
  useQueries({ queries: [{ ...text, placeholderData: 1 }] })
  // @ts-expect-error a misspelt option
  useQueries({ queries: [{ queryKey, queryFn: () => 1, stalTime: 1 }] })
  // @ts-expect-error the key is required
  useQueries({ queries: [{ queryFn: () => 1 }] })
  // @ts-expect-error a suspense query cannot be skipped
  useSuspenseQueries({ queries: [{ queryKey, queryFn: skipToken }] })
})
