import type { DefaultError, QueryClient } from '@freshet/query-core'
import { mutationSource } from '@freshet/query-core/internal'
import { useEffect } from '../react'
import { useClient } from '../context/QueryClientProvider'
import { usePerClient } from '../usePerClient'
import { useStore } from '../useStore'
import type { UseMutationOptions, UseMutationResult } from './mutationTypes'

/**
 * Gives a function that writes to the server, and the state of its latest call.
 *
 * @example
 * const { mutate, isPending } = useMutation({
 *   mutationFn: saveTask,
 *   onSettled: () => client.invalidateQueries({ queryKey: ['tasks'] }),
 * })
 */
export function useMutation<
  TData = unknown,
  TError = DefaultError,
  TVariables = void,
  TOnMutateResult = unknown,
>(
  options: UseMutationOptions<TData, TError, TVariables, TOnMutateResult>,
  queryClient?: QueryClient,
): UseMutationResult<TData, TError, TVariables, TOnMutateResult> {
  const client = useClient(queryClient)
  const source = usePerClient(client, () => mutationSource(client, options))
  useEffect(() => source.setOptions(options, undefined), [source, options])
  const result = useStore(source, source.getCurrentResult)
  const failure = source.errorToThrow()
  if (failure) throw failure.error
  // A copy, as libraries add fields to it. `cancel` is not enumerable.
  return Object.defineProperty({ ...result }, 'cancel', { value: result.cancel })
}
