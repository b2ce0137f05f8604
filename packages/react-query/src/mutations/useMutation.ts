import {
  MutationObserver,
  mutationTriggers,
  shouldThrowError,
  type DefaultError,
  type QueryClient,
} from '@freshet/query-core'
import { useEffect, useState } from 'react'
import { useQueryClient } from '../context/QueryClientProvider'
import { useStore } from '../useStore'
import type { UseMutationOptions } from './mutationOptions'
import type { UseMutationResult } from './mutationResult'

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
  const client = useQueryClient(queryClient)
  const [observer] = useState(() => new MutationObserver(client, options))
  const [triggers] = useState(() => mutationTriggers(observer))
  useEffect(() => observer.setOptions(options), [observer, options])
  const result = useStore(observer, () => observer.getCurrentResult())

  if (result.error && shouldThrowError(observer.options.throwOnError, [result.error]))
    throw result.error
  return Object.assign({}, result, triggers) as UseMutationResult<
    TData,
    TError,
    TVariables,
    TOnMutateResult
  >
}
