import fc from 'fast-check'

const oneOf = <const T extends unknown[]>(...values: T) => fc.constantFrom<T[number]>(...values)
const all = <T extends object>(fields: { [F in keyof T]: fc.Arbitrary<T[F]> }) =>
  fc.record(fields, { noNullPrototype: true }) as fc.Arbitrary<T>
const some = <T extends Record<string, fc.Arbitrary<unknown>>>(fields: T) =>
  fc.record(fields, { requiredKeys: [], noNullPrototype: true })
const action = <const K extends string, T extends object>(
  weight: number,
  kind: K,
  fields: { [F in keyof T]: fc.Arbitrary<T[F]> },
) => ({ weight, arbitrary: all<T>(fields).map((values) => ({ kind, ...values })) })
const rarely = oneOf(false, false, false, true)

const id = fc.nat(2)
/** Picks one of the components, or of the mounted hooks that can do what is asked. */
const index = fc.nat(2)

// Durations are primes, so that two timers rarely fall in one millisecond: their order is not API.
const hookOptions = some({
  staleTime: oneOf(0, 1709, Infinity),
  gcTime: oneOf(2503, Infinity),
  retry: oneOf(false, 1),
  refetchInterval: oneOf(false, false, 3301),
  refetchOnMount: oneOf(true, false, 'always'),
  retryOnMount: fc.boolean(),
  throwOnError: rarely,
  /** How the `enabled` input turns the query off, if it does. */
  disabledBy: oneOf('enabled', 'enabled', 'skipToken'),
  selects: oneOf('stable', 'by id'),
  placeholder: oneOf('value', 'previous'),
  seeded: rarely,
  usesSignal: fc.boolean(),
  combines: fc.boolean(),
})

const hookKind = oneOf(
  ...(['query', 'query', 'query', 'infiniteQuery', 'queries', 'mutation'] as const),
  ...(['isFetching', 'isMutating', 'mutationState'] as const),
)

const hookPlan = (styles: string[]) =>
  all({ kind: hookKind, style: fc.constantFrom(...styles), options: hookOptions })

const componentPlan = (styles: string[]) =>
  all({
    hooks: fc.array(hookPlan(styles), { minLength: 1, maxLength: 3 }),
    shownAtFirst: oneOf(true, true, false),
    takesProps: fc.boolean(),
    suspends: rarely,
  })

const filters = some({
  queryKey: oneOf(['item'], ['item', { id: 0 }], ['item', { id: 1 }], ['pages']),
  type: oneOf('all', 'active'),
})

const anyAction = fc.oneof(
  action(6, 'setId', { id }),
  action(3, 'setEnabled', { value: fc.boolean() }),
  action(3, 'toggle', { index }),
  action(3, 'invalidate', { filters, refetchType: oneOf(undefined, undefined, 'all', 'none') }),
  action(1, 'refetchQueries', { filters }),
  action(1, 'resetQueries', { filters }),
  action(1, 'cancelQueries', { filters }),
  action(2, 'write', { id }),
  action(2, 'refetch', { index }),
  action(2, 'fetchNextPage', { index }),
  action(2, 'mutate', { index }),
  action(1, 'reset', { index }),
  action(1, 'failing', { value: fc.boolean() }),
)

const tick = all({
  actions: fc.array(anyAction, { maxLength: 3 }),
  inTransition: rarely,
  thenWait: oneOf(0, 53, 1201, 1201, 4999),
})

export const programs = (styles: string[]) =>
  all({
    components: fc.array(componentPlan(styles), { minLength: 1, maxLength: 3 }),
    ticks: fc.array(tick, { minLength: 1, maxLength: 12, size: 'max' }),
  })

type ValueOf<T> = T extends fc.Arbitrary<infer TValue> ? TValue : never
export type HookKind = ValueOf<typeof hookKind>
export type HookPlan = ValueOf<ReturnType<typeof hookPlan>>
export type ComponentPlan = ValueOf<ReturnType<typeof componentPlan>>
export type Action = ValueOf<typeof anyAction>
export type Program = ValueOf<ReturnType<typeof programs>>
