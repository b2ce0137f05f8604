import type { AnyMutation } from './mutation'
import type { MutationFunctionContext, MutationOptions } from './options'

const MUTATION: unique symbol = /* @__PURE__ */ Symbol()

type Linked = MutationFunctionContext & { [MUTATION]: AnyMutation }

/** Not enumerable, so that a context still equals `{ client, meta, mutationKey }` in an app's tests. */
const lazy = (field: 'signal' | 'idempotencyKey'): PropertyDescriptor & ThisType<Linked> => ({
  get() {
    return this[MUTATION][field]
  },
})

const LAZY_SIGNAL = /* @__PURE__ */ lazy('signal')
const LAZY_KEY = /* @__PURE__ */ lazy('idempotencyKey')

export function contextFor(
  mutation: AnyMutation,
  { meta, mutationKey }: Pick<MutationOptions, 'meta' | 'mutationKey'>,
): MutationFunctionContext {
  const context = { client: mutation.client, meta, mutationKey }
  Object.defineProperty(context, MUTATION, { value: mutation })
  Object.defineProperty(context, 'signal', LAZY_SIGNAL)
  return Object.defineProperty(context, 'idempotencyKey', LAZY_KEY) as Linked
}

export const mutationOf = (context: MutationFunctionContext): AnyMutation =>
  (context as Linked)[MUTATION]

/** `randomUUID` is missing on pages without HTTPS, and in React Native. */
export function createIdempotencyKey(): string {
  const digits = (value: number): string => value.toString(36).replace('0.', '')
  return (
    globalThis.crypto?.randomUUID?.() ??
    [Date.now(), Math.random(), Math.random()].map(digits).join('-')
  )
}
