import type { MutationFunction } from '../../mutation/options'
import { resolveOption } from '../../runtime/callbacks'
import type { RetryOptions } from '../../runtime/retryLoop'
import { withRealIds } from '../temporaryIds/creations'
import { PREFIX } from '../temporaryIds/idsInValues'
import { assertUrl, sendRequest, type HttpInit } from './request'
import { writeResultOf } from './response'
import { rulesForWrites } from './retryRules'

export interface HttpMutationInit<TVariables> extends Omit<HttpInit, 'body' | 'headers'> {
  url: string | URL | ((variables: TVariables) => string | URL)
  /** The default is `'POST'`. */
  method?: string
  /** A function is asked before each attempt, so it can give a fresh token. */
  headers?:
    | HeadersInit
    | ((
        variables: TVariables,
        write: { idempotencyKey: string },
      ) => HeadersInit | Promise<HeadersInit>)
  /** What to send. The default is the variables, but for the bare id of a `DELETE`. */
  body?: (variables: TVariables) => unknown
}

export interface HttpMutationOptions<TData, TVariables> extends Pick<
  RetryOptions<unknown>,
  '_retryRules'
> {
  mutationFn: MutationFunction<TData, TVariables>
}

function defaultBody(method: string, variables: unknown): unknown {
  const isBareId = /^delete$/i.test(method) && typeof variables !== 'object'
  return isBareId || /^(get|head)$/i.test(method) ? undefined : variables
}

/**
 * Options for a mutation that sends its variables to a URL, with an `Idempotency-Key` header.
 *
 * @example
 * useMutation(httpMutation<Task, Task>({ url: ({ id }) => `/api/tasks/${id}`, method: 'PUT' }))
 */
export function httpMutation<TData = unknown, TVariables = unknown>(
  request: HttpMutationInit<TVariables>,
): HttpMutationOptions<TData, TVariables> {
  if (!request?.url) {
    throw new TypeError(
      'httpMutation takes one object with a url. Write { url: "/api/tasks", method: "POST" }.',
    )
  }
  const { url, method = 'POST', headers: givenHeaders, body: bodyOf, ...init } = request
  return {
    async mutationFn(variables, context) {
      const { idempotencyKey, signal } = context
      let target = resolveOption(url, variables)
      assertUrl(target)
      // Only then, so that any other request still leaves in the turn in which its page is hidden.
      if (String(target).includes(PREFIX)) target = await withRealIds(String(target), context)
      const headers = new Headers(
        typeof givenHeaders === 'function'
          ? await givenHeaders(variables, { idempotencyKey })
          : givenHeaders,
      )
      if (!headers.has('Idempotency-Key')) headers.set('Idempotency-Key', idempotencyKey)
      const body = bodyOf ? bodyOf(variables) : defaultBody(method, variables)
      return writeResultOf(await sendRequest(target, { ...init, method, headers, body }, signal))
    },
    _retryRules: (options) => rulesForWrites(options, init.signal),
  }
}
