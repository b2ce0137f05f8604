import type {
  DefaultError,
  MutationObserverOptions as MainOptions,
  MutationObserverResult as MainResult,
} from '@freshet/query-core'

/**
 * The main entry passes further arguments. They are declared, so that a function which would mistake
 * them for something else does not compile here either.
 */
type Unused = [onMutateResult?: unknown, context?: unknown]

interface OwnOptions<TData, TError, TVariables> {
  mutationFn: (variables: TVariables, unused?: unknown) => Promise<TData>
  onSuccess?: (data: TData, variables: TVariables, ...unused: Unused) => unknown
  onError?: (error: TError, variables: TVariables, ...unused: Unused) => unknown
  onSettled?: (
    data: TData | undefined,
    error: TError | null,
    variables: TVariables,
    ...unused: Unused
  ) => unknown
}

/** A mutation stays pending until the promises that its callbacks return have settled. */
export type UseMutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
> = OwnOptions<TData, TError, TVariables> & {
  [Name in Exclude<keyof MainOptions, keyof OwnOptions<TData, TError, TVariables>>]?: never
}

/** The variables may be left out where `undefined` would do. The main entry has a use for what follows them. */
type Arguments<TVariables> = undefined extends TVariables
  ? [variables?: TVariables, unused?: undefined]
  : [variables: TVariables, unused?: undefined]

type Field =
  'status' | 'data' | 'error' | 'variables' | 'isPending' | 'isSuccess' | 'isError' | 'reset'

type Fields<TResult> = TResult extends Record<Field, unknown> ? Pick<TResult, Field> : never

/** Testing `status`, or a flag such as `isSuccess`, narrows `data`, `error` and `variables`. */
export type UseMutationResult<
  TData = unknown,
  TError = DefaultError,
  TVariables = unknown,
> = Fields<MainResult<TData, TError, TVariables>> & {
  /** A failure shows in the result alone. */
  mutate: (...args: Arguments<TVariables>) => void
  /** `mutate`, with a promise that rejects if the mutation fails. */
  mutateAsync: (...args: Arguments<TVariables>) => Promise<TData>
}
