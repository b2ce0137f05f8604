import type { QueryClient } from '../client/queryClient'
import type { MutationKey } from '../keys/key'
import type { DefaultError, Registered } from '../runtime/register'
import type { RetryOptions } from '../runtime/retryLoop'

/** Whatever an app attaches to a mutation, for its function and the cache's callbacks. */
export type MutationMeta = Registered<'mutationMeta', Record<string, unknown>>

export interface MutationScope {
  id: string
}

export interface MutationFunctionContext {
  client: QueryClient
  meta: MutationMeta | undefined
  mutationKey?: MutationKey
}

export type MutationFunction<TData = unknown, TVariables = unknown> = (
  variables: TVariables,
  context: MutationFunctionContext,
) => Promise<TData>

/** A mutation stays pending until the promises that its callbacks return have settled. */
export interface MutationOptions<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
> extends RetryOptions<TError> {
  mutationFn?: MutationFunction<TData, TVariables>
  /** Names the mutation, for filters and `setMutationDefaults`. */
  mutationKey?: MutationKey
  /** Runs first. The other callbacks are given what it returns. */
  onMutate?: (
    variables: TVariables,
    context: MutationFunctionContext,
  ) => Promise<TOnMutateResult> | TOnMutateResult
  onSuccess?: (
    data: TData,
    variables: TVariables,
    onMutateResult: TOnMutateResult,
    context: MutationFunctionContext,
  ) => unknown
  onError?: (
    error: TError,
    variables: TVariables,
    onMutateResult: TOnMutateResult | undefined,
    context: MutationFunctionContext,
  ) => unknown
  onSettled?: (
    data: TData | undefined,
    error: TError | null,
    variables: TVariables,
    onMutateResult: TOnMutateResult | undefined,
    context: MutationFunctionContext,
  ) => unknown
  /** Milliseconds that an unobserved mutation is kept. The default is 5 minutes; on a server, for ever. */
  gcTime?: number
  /** Mutations with the same scope id run one at a time, in order. */
  scope?: MutationScope
  meta?: MutationMeta
  /** Set by the client on options that already include its defaults. */
  _defaulted?: boolean
}

export function contextFor(
  client: QueryClient,
  { meta, mutationKey }: Pick<MutationOptions, 'meta' | 'mutationKey'>,
): MutationFunctionContext {
  return { client, meta, mutationKey }
}
