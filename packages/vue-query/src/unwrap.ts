import { isProxy, unref, type MaybeRef, type Ref } from 'vue'

type Leaf =
  | string
  | number
  | boolean
  | bigint
  | symbol
  | null
  | undefined
  | Date
  | ((...args: any[]) => unknown)

/** `T`, with a ref allowed in place of any part of it. */
export type MaybeRefDeep<T> = MaybeRef<
  T extends Leaf ? T : unknown extends T ? T : { [K in keyof T]: MaybeRefDeep<T[K]> }
>

/** A key as the cache and the query function see it: with its refs and getters read. */
export type UnwrappedKey<T> = T extends Ref<infer TValue> | (() => infer TValue)
  ? UnwrappedKey<TValue>
  : T extends Leaf
    ? T
    : T extends readonly unknown[] | Record<string, unknown>
      ? { [K in keyof T]: UnwrappedKey<T[K]> }
      : T

const isContainer = (value: unknown): value is Record<string, unknown> =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype)

/**
 * Reads the refs in `input` at any depth, and the getters in keys. A part with nothing reactive in
 * it is kept as it is, so data keeps its identity.
 */
export function unwrap(input: unknown, isKey = false, seen = new Map<unknown, unknown>()): any {
  const value = unref(input)
  if (isKey && typeof value === 'function') return unwrap(value(), true, seen)
  if (!isContainer(value)) return value
  if (seen.has(value)) return seen.get(value)
  // Until it is done, a part that refers back to it gets it as it is.
  seen.set(value, value)

  const copyOf = (): Record<string, unknown> =>
    (Array.isArray(value) ? [...value] : { ...value }) as never
  let copy = isProxy(value) ? copyOf() : undefined
  for (const field of Object.keys(value)) {
    const part = unwrap(
      value[field],
      isKey || field === 'queryKey' || field === 'mutationKey',
      seen,
    )
    if (!Object.is(part, value[field])) (copy ??= copyOf())[field] = part
  }
  if (copy) seen.set(value, copy)
  return copy ?? value
}
