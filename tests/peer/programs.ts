import fc from 'fast-check'

const oneOf = <const T extends unknown[]>(...values: T) => fc.constantFrom<T[number]>(...values)
const some = <T extends Record<string, fc.Arbitrary<unknown>>>(fields: T) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const step = <const K extends string, T extends object>(
  kind: K,
  fields: { [F in keyof T]: fc.Arbitrary<T[F]> },
) => fc.record(fields, { noNullPrototype: true }).map((values) => ({ kind, ...values }))

/** The last key is that of an infinite query. */
export const KEYS = [['a', 1], ['a', 2], ['b'], ['pages']]
const key = fc.nat(KEYS.length - 1)
const slot = fc.nat(2)

// Durations are primes, so that two timers rarely fall in one millisecond: their order is not API.
const options = some({
  enabled: fc.boolean(),
  staleTime: oneOf(0, 1709, 9001, Infinity, 'static'),
  gcTime: oneOf(0, 2503, Infinity),
  retry: oneOf(false, 1, 2),
  networkMode: oneOf('online', 'always', 'offlineFirst'),
  refetchInterval: oneOf(false, 3301),
  refetchIntervalInBackground: fc.boolean(),
  refetchOnMount: oneOf(true, false, 'always'),
  refetchOnWindowFocus: oneOf(true, false, 'always'),
  refetchOnReconnect: oneOf(true, false, 'always'),
  retryOnMount: fc.boolean(),
  maxPages: oneOf(2, 3),
  notifyOnChangeProps: oneOf('all', ['data'], ['isFetching', 'error']),
  usesSignal: fc.boolean(),
  selects: oneOf('stable', 'inline'),
  placeholder: oneOf('value', 'previous'),
  seeded: oneOf('now', 'long ago'),
  skips: oneOf(false, false, true),
})

const filters = some({
  queryKey: oneOf(['a'], ['a', 1], ['b'], ['pages']),
  exact: oneOf(false, false, true),
  type: oneOf('all', 'active', 'inactive'),
})

const mutationOptions = some({
  scope: oneOf({ id: 'x' }, { id: 'y' }),
  retry: oneOf(0, 1),
  networkMode: oneOf('online', 'always', 'offlineFirst'),
  gcTime: oneOf(2503, Infinity),
  slowCallbacks: fc.boolean(),
})

const often = <T>(weight: number, arbitrary: fc.Arbitrary<T>) => ({ weight, arbitrary })

const anyStep = fc.oneof(
  often(5, step('mount', { slot, key, options })),
  often(2, step('unmount', { slot })),
  often(3, step('change', { slot, key, options })),
  often(1, step('refetch', { slot, cancelRefetch: fc.boolean() })),
  often(3, step('page', { forward: fc.boolean(), cancelRefetch: fc.boolean() })),
  often(2, step('write', { key, value: fc.nat(3) })),
  often(1, step('load', { key, options, method: oneOf('fetchQuery', 'ensureQueryData') })),
  often(2, step('invalidate', { filters, refetchType: oneOf(undefined, 'all', 'none') })),
  often(1, step('cancel', { filters, revert: oneOf(true, true, false) })),
  often(
    1,
    step('bulk', { filters, method: oneOf('refetchQueries', 'resetQueries', 'removeQueries') }),
  ),
  often(2, step('mutate', { slot, options: mutationOptions })),
  often(1, step('resetMutation', { slot })),
  often(2, step('focus', { value: fc.boolean() })),
  often(2, step('online', { value: fc.boolean() })),
  often(1, step('failing', { value: fc.boolean() })),
  often(7, step('wait', { ms: oneOf(53, 467, 1201, 4999) })),
)

type ValueOf<T> = T extends fc.Arbitrary<infer TValue> ? TValue : never
export type Step = ValueOf<typeof anyStep>
export type StepOptions = ValueOf<typeof options>

export const programs = fc.array(anyStep, { minLength: 1, maxLength: 60, size: 'max' })
