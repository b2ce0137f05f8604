import { misuse } from '../runtime/misuse'
import type { DefaultError, Registered } from '../runtime/register'

/** Names a query: an array, from the general to the particular, such as `['tasks', 7]`. */
export type QueryKey = Registered<'queryKey', readonly unknown[]>

/** Names a kind of mutation, for filters, defaults and stored writes. */
export type MutationKey = Registered<'mutationKey', readonly unknown[]>

/** Names the data's type in a `DataTag`. No key has it at run time. */
export const dataTagSymbol: unique symbol = /* @__PURE__ */ Symbol()
export type dataTagSymbol = typeof dataTagSymbol
/** Names the error's type in a `DataTag`. No key has it at run time. */
export const dataTagErrorSymbol: unique symbol = /* @__PURE__ */ Symbol()
export type dataTagErrorSymbol = typeof dataTagErrorSymbol
/** Stands for an error type that a `DataTag` was not given. */
export const unsetMarker: unique symbol = /* @__PURE__ */ Symbol()
/** The type of `unsetMarker`. */
export type UnsetMarker = typeof unsetMarker

type Tag<TValue, TError> = { [dataTagSymbol]: TValue; [dataTagErrorSymbol]: TError }

/** Matches any key that carries its data's type. */
export type AnyDataTag = Tag<any, any>

/** A key that carries, in its type alone, what its query holds and throws. */
export type DataTag<TType, TValue, TError = UnsetMarker> = TType extends AnyDataTag
  ? TType
  : TType & Tag<TValue, TError>

/**
 * A copy of a key's tag. Vue's types take one tag off to get the key that the functions among the
 * options are given. Where those take a tagged key, as from `httpQuery`, this one is left:
 * `readonly` keeps TypeScript from taking the two for the same.
 */
export type SecondTag<TKey extends AnyDataTag> = {
  readonly [dataTagSymbol]: TKey[dataTagSymbol]
  readonly [dataTagErrorSymbol]: TKey[dataTagErrorSymbol]
}

/** What the options helpers add to the type of their result. */
export interface QueryKeyWithDataTag<
  TQueryKey extends QueryKey = QueryKey,
  TQueryFnData = unknown,
  TError = DefaultError,
> {
  queryKey: DataTag<TQueryKey, TQueryFnData, TError>
}

/** The data's type that a key carries, or else `TQueryFnData`. */
export type InferDataFromTag<TQueryFnData, TTaggedQueryKey extends QueryKey> =
  TTaggedQueryKey extends Tag<infer TValue, unknown> ? TValue : TQueryFnData

/** The error's type that a key carries, or else `TError`. */
export type InferErrorFromTag<TError, TTaggedQueryKey extends QueryKey> =
  TTaggedQueryKey extends Tag<unknown, infer TTagged>
    ? TTagged extends UnsetMarker
      ? TError
      : TTagged
    : TError

/** A key and every shorter start of it, as a filter may give them. */
export type KeyPrefix<TKey extends readonly unknown[]> =
  | TKey
  | (TKey extends readonly [...infer TStart, unknown] ? KeyPrefix<readonly [...TStart]> : never)

/** Lets a filter have RegExps where the app has registered a type of key that has none. */
export type KeyPattern<TKey extends readonly unknown[]> = readonly unknown[] extends TKey
  ? never
  : KeyPrefix<{ readonly [I in keyof TKey]: TKey[I] extends string ? TKey[I] | RegExp : TKey[I] }>

export function assertKey(key: unknown, name: string): asserts key is readonly unknown[] {
  if (!Array.isArray(key)) throw misuse('key-not-array', name, key)
}

/** A key passed in place of filters sets no condition, and would select everything. */
export function assertFilters<TName extends string>(
  filters: { [Name in TName]?: unknown } | undefined,
  name: TName,
): void {
  if (typeof filters === 'string' || Array.isArray(filters)) {
    throw misuse('filters-not-object', name)
  }
  if (filters?.[name] != null) assertKey(filters[name], name)
}

/** Stops a walk through a key that would otherwise overflow the stack. */
export function assertKeyDepth(depth: number): void {
  if (depth > 100) throw misuse('key-too-deep')
}
