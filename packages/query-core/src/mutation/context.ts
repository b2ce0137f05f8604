import type { Course } from './course'
import type { MutationFunctionContext, MutationOptions } from './options'

const COURSE: unique symbol = /* @__PURE__ */ Symbol()

type Linked = MutationFunctionContext & { [COURSE]: Course }

/** Not enumerable, so that a context still equals `{ client, meta, mutationKey }` in an app's tests. */
const lazy = (field: 'signal' | 'idempotencyKey'): PropertyDescriptor & ThisType<Linked> => ({
  get() {
    return this[COURSE][field]
  },
})

const LAZY_SIGNAL = /* @__PURE__ */ lazy('signal')
const LAZY_KEY = /* @__PURE__ */ lazy('idempotencyKey')

export function contextFor(
  course: Course,
  { meta, mutationKey }: Pick<MutationOptions, 'meta' | 'mutationKey'>,
): MutationFunctionContext {
  const context = { client: course.mutation.client, meta, mutationKey }
  Object.defineProperty(context, COURSE, { value: course })
  Object.defineProperty(context, 'signal', LAZY_SIGNAL)
  return Object.defineProperty(context, 'idempotencyKey', LAZY_KEY) as Linked
}

export const courseOf = (context: MutationFunctionContext): Course => (context as Linked)[COURSE]

/** `randomUUID` is missing on pages without HTTPS, and in React Native. */
export function createIdempotencyKey(): string {
  const digits = (value: number): string => value.toString(36).replace('0.', '')
  return (
    globalThis.crypto?.randomUUID?.() ??
    [Date.now(), Math.random(), Math.random()].map(digits).join('-')
  )
}
