import {
  mutationOptions,
  useIsMutating,
  useMutation,
  useMutationState,
  type MutationFunctionContext,
  type MutationState,
  type MutationStatus,
} from '@freshet/react-query'
import { expectTypeOf, test } from 'vitest'
import { mutationFn } from './fixtures'

test('variables, data and what onMutate returns reach every callback', () => {
  const { mutate, mutateAsync } = useMutation({
    mutationFn,
    onMutate: async (title) => ({ before: title }),
    onSuccess: (...args) =>
      expectTypeOf([args[0], args[1], args[2]] as const).toEqualTypeOf<
        readonly [number, string, { before: string }]
      >(),
    onError: (_error, _title, prepared) =>
      expectTypeOf(prepared).toEqualTypeOf<{ before: string } | undefined>(),
  })
  expectTypeOf(mutate('title', { onSuccess: (data) => expectTypeOf(data).toBeNumber() })).toBeVoid()
  expectTypeOf(mutateAsync('title')).resolves.toBeNumber()
  // @ts-expect-error not a string
  mutate(1)
  // @ts-expect-error the variables are required
  mutate()
})

test('variables may be left out where undefined would do', () => {
  expectTypeOf(useMutation({ mutationFn: async () => 1 }).mutate).toBeCallableWith()
  expectTypeOf(useMutation({ mutationFn: async (id?: number) => id }).mutate).toBeCallableWith()
})

test('the result narrows', () => {
  const mutation = useMutation({ mutationFn })
  if (mutation.isSuccess) expectTypeOf(mutation.data).toBeNumber()
  if (mutation.isPending) expectTypeOf(mutation.variables).toBeString()
  if (mutation.status === 'error') expectTypeOf(mutation.error).toEqualTypeOf<Error>()
})

test('declared options serve hooks and filters', () => {
  const options = mutationOptions({ mutationKey: ['save'], mutationFn })
  expectTypeOf(useMutation(options).data).toEqualTypeOf<number | undefined>()
  expectTypeOf(useIsMutating(options)).toBeNumber()
  expectTypeOf(useMutationState({ filters: { mutationKey: ['save'] } })).toEqualTypeOf<
    MutationState[]
  >()
  expectTypeOf(useMutationState({ select: ({ state }) => state.status })).toEqualTypeOf<
    MutationStatus[]
  >()
})

test('a context has its signal and its key', () => {
  useMutation({
    mutationFn: async (_: number, { signal, idempotencyKey }) => {
      expectTypeOf(signal).toEqualTypeOf<AbortSignal>()
      expectTypeOf(idempotencyKey).toEqualTypeOf<string>()
    },
    onSuccess: (_data, _variables, _result, context: MutationFunctionContext) => {
      expectTypeOf(context.signal).toEqualTypeOf<AbortSignal>()
      // @ts-expect-error no such field
      void context.signals
    },
  })
})
