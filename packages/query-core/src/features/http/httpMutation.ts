import { courseOf } from '../../mutation/context'
import type { Course } from '../../mutation/course'
import { retryNow } from '../../mutation/interventions'
import type { MutationFunction } from '../../mutation/options'
import { resolveOption } from '../../runtime/callbacks'
import type { RetryOptions } from '../../runtime/retryLoop'
import { withRealIds } from '../temporaryIds/creations'
import { PREFIX, temporaryIdsIn } from '../temporaryIds/idsInValues'
import {
  assertOptions,
  assertUrl,
  type HttpClientOptions,
  type HttpHeaders,
  type HttpInit,
  type HttpParams,
} from './options'
import { sendWrite } from './redirectedWrite'
import { HttpRequest } from './request'
import { checksOf, writeResultOf } from './result'
import { rulesForWrites } from './retryRules'
import { isUnusable, land } from './unusableAnswer'

/** The request that `httpMutation`, or a client's `mutation`, makes from its variables. */
export interface HttpMutationInit<TVariables, TData = unknown> extends Omit<
  HttpInit<TData>,
  'body' | 'headers' | 'params'
> {
  url: string | URL | ((variables: TVariables) => string | URL)
  /** The default is `'POST'`. */
  method?: string
  /** Each fills a `/:name` in the path, or else goes in the query string. */
  params?: ((variables: TVariables) => HttpParams) | HttpParams
  /** A function is asked before each attempt, so it can give a fresh token. */
  headers?:
    | HttpHeaders
    | ((
        variables: TVariables,
        write: { idempotencyKey: string },
      ) => HttpHeaders | Promise<HttpHeaders>)
  /** What to send. The default is the variables, but for the bare id of a `DELETE`. */
  body?: (variables: TVariables) => unknown
}

/** The mutation options that `httpMutation` gives. */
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
  request: HttpMutationInit<TVariables, TData>,
): HttpMutationOptions<TData, TVariables> {
  return mutationWith(undefined, request)
}

export function mutationWith<TData, TVariables>(
  defaults: HttpClientOptions | undefined,
  request: HttpMutationInit<TVariables, TData>,
): HttpMutationOptions<TData, TVariables> {
  if (!request?.url) {
    throw new TypeError(
      'httpMutation takes one object with a url. Write { url: "/api/tasks", method: "POST" }.',
    )
  }
  const { url, method = 'POST', params: givenParams, headers, body, ...init } = request
  assertOptions(init)
  return {
    async mutationFn(variables, context) {
      const { idempotencyKey, signal } = context
      const course: Course | undefined = courseOf(context)
      const wasCached = !!course?.mutation.isCached
      let target = resolveOption(url, variables)
      assertUrl(target)
      let params: HttpParams | undefined = resolveOption(givenParams, variables)
      // Only then, so that any other request still leaves in the turn in which its page is hidden.
      if (String(target).includes(PREFIX) || temporaryIdsIn(params).size) {
        ;[target, params] = await withRealIds([String(target), params] as const, context)
      }
      const sending = new HttpRequest(
        target,
        {
          ...init,
          method,
          params,
          idempotencyKey,
          headers: () =>
            (typeof headers === 'function' ? headers(variables, { idempotencyKey }) : headers) ??
            {},
          body: body ? body(variables) : defaultBody(method, variables),
        },
        {
          defaults,
          signal,
          isWrite: true,
          isDurable: course?.mutation.options.durable,
          isAbandoned: () => wasCached && !course!.mutation.isCached,
          // The outbox is blocked until there are new credentials, which another request may get.
          onRenewalFailed(renewal) {
            if (course?.mutation.options.durable) renewal.afterNext(course, () => retryNow(course))
          },
        },
      )
      const answer = await sendWrite(sending)
      return writeResultOf(answer, checksOf(init, defaults)).catch((error) => {
        if (!course || !isUnusable(error)) throw error
        land(course, error)
      })
    },
    _retryRules: (options) => rulesForWrites(options, init.signal),
  }
}
