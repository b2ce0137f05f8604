import { MAX_BYTES } from '../../runtime/maxBytes'
import { appendTo, assertStaysInPlace, isSameOrigin } from './address'
import { encodeBody } from './body'
import { moveUserInfo, withoutCredentials } from './credentials'
import { toHeaders } from './headers'
import { HttpError } from './httpError'
import { reserveKeepalive } from './keepalive'
import { throwNoAnswer, type Call } from './noAnswer'
import { NotSentError } from './notSent'
import type { HttpClientOptions, HttpHeaders, HttpRequestInit } from './options'
import { placeholdersIn, readParams, withParams } from './params'
import { readBytes } from './readBytes'
import { fetchGuarded } from './redirects'
import { Renewal, type Credentials } from './renewal'
import { refusalIn, type Answer } from './response'
import { TimeLimit } from './timeLimit'
import { timeoutFor } from './timeouts'

/** On whose behalf a request is sent. */
export interface Sender {
  /** Those of the client, if it is one's. */
  defaults?: HttpClientOptions
  /** The query's or the mutation's. */
  signal?: AbortSignal
  /** It may change something, so it matters what its redirects do to it. */
  isWrite?: boolean
  isDurable?: boolean
  /** The body of a good answer is left for the caller to read. */
  isStream?: boolean
  /** Hears that new credentials could not be had. */
  onRenewalFailed?(renewal: Renewal): void
  /** Its client has been emptied, so new credentials may be somebody else's. */
  isAbandoned?(): boolean
}

function assertNotAborted(signal: AbortSignal | null | undefined, request: string): void {
  if (!signal?.aborted) return
  const message = `${request} was not sent, as its signal is already aborted. Give it a new signal, or none.`
  throw Object.assign(new NotSentError(message, { cause: signal.reason }), { name: 'AbortError' })
}

const withoutUndefined = <T extends object>(object: T): T =>
  Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined)) as T

/** One request, from its options to its answer, with a repeat after a 401. */
export class HttpRequest {
  readonly #path: string | URL
  readonly #own: HttpRequestInit
  /** The request's options over the client's. */
  readonly #options: HttpRequestInit
  readonly #sender: Sender
  readonly #method: string
  readonly #url: string
  /** Names it in errors, as in "GET /tasks". */
  readonly #request: string
  /** Whether it goes to the origin that a client's credentials are for. */
  readonly #isHome: boolean

  constructor(path: string | URL, own: HttpRequestInit, sender: Sender) {
    const { defaults } = sender
    this.#path = path
    this.#own = own
    this.#sender = sender
    const {
      method = 'GET',
      baseUrl,
      params,
    } = (this.#options = { ...defaults, ...withoutUndefined(own) })
    this.#method = method.toUpperCase()
    if (defaults) assertStaysInPlace(String(path), this.#method)
    const given = { ...(defaults && placeholdersIn(String(path))), ...readParams(params) }
    this.#url = appendTo(baseUrl, withParams(String(path), given, this.#method))
    this.#request = `${this.#method} ${withoutCredentials(this.#url)}`
    this.#isHome = !defaults || isSameOrigin(this.#url, defaults.baseUrl ?? '/')
    if (!this.#isHome && defaults?.headers && !defaults.baseUrl && !globalThis.location) {
      throw new NotSentError(
        `${this.#request} was not sent, as its client has headers but no origin for them. Give createHttpClient a baseUrl.`,
      )
    }
  }

  /** As the app gave it. */
  get body(): unknown {
    return this.#own.body
  }

  /** Gives the answer, whatever its status. */
  async send(): Promise<Answer> {
    const { onUnauthorized, signal } = this.#options
    assertNotAborted(signal, this.#request)
    const renewal = onUnauthorized && this.#isHome ? Renewal.of(onUnauthorized) : undefined
    const credentials = renewal?.current
    const answer = await this.#attempt()
    if (answer.response.status !== 401 || !credentials) return answer
    await this.#awaitRenewal(renewal, credentials, answer)
    return this.#sender.isAbandoned?.() || !this.#mayRepeat(answer) ? answer : this.#attempt()
  }

  /** Gives what a GET of the same address, with the same headers, is answered with now. */
  sendAsRead(): Promise<Answer> {
    const init = { ...this.#own, method: 'GET', body: undefined, cache: 'no-store' as const }
    return new HttpRequest(this.#path, init, this.#sender).send()
  }

  /** After a redirect, a write may have been made, and only the reading of its result refused. */
  #mayRepeat({ redirect }: Answer): boolean {
    const { idempotencyKey, idempotencyHeader } = this.#options
    const mayBeMade = !!this.#sender.isWrite && [302, 303, 'hidden'].includes(redirect!)
    return !mayBeMade || (!!idempotencyKey && idempotencyHeader !== false)
  }

  async #awaitRenewal(renewal: Renewal, credentials: Credentials, refused: Answer): Promise<void> {
    const limit = this.#startLimit('onUnauthorized')
    try {
      await limit.within(renewal.replace(credentials))
    } catch (renewalError) {
      if (this.#options.signal?.aborted || this.#sender.signal?.aborted) throw renewalError
      renewal.retire(credentials)
      this.#sender.onRenewalFailed?.(renewal)
      // Not as its `cause`, by which the outbox would judge the write.
      throw Object.assign(refusalIn(refused)!, { renewalError })
    } finally {
      limit.end()
    }
  }

  #startLimit(name = this.#request): TimeLimit {
    const { signal, timeout, body } = this.#own
    const time = timeoutFor({ ...this.#sender, timeout, body })
    return new TimeLimit([this.#sender.signal, signal], time, name)
  }

  async #attempt(): Promise<Answer> {
    const limit = this.#startLimit()
    let isOpen = false
    try {
      const given = [this.#isHome ? this.#sender.defaults?.headers : undefined, this.#own.headers]
      const asked = given.map((each) => (typeof each === 'function' ? each() : each))
      // Only if it must, so that a request still leaves in the turn in which its page is hidden.
      const mustWait = asked.some((each) => each && 'then' in Object(each))
      const headers = mustWait ? await limit.within(Promise.all(asked)) : (asked as HttpHeaders[])
      const answer = await limit.within(this.#exchange(headers[0], headers[1], limit.signal))
      isOpen = !!this.#sender.isStream && answer.response.ok
      return answer
    } finally {
      // The app's signal is still to end a stream.
      if (isOpen) limit.stopTimer()
      else limit.end()
    }
  }

  async #exchange(
    defaultHeaders: HttpHeaders | undefined,
    ownHeaders: HttpHeaders | undefined,
    signal: AbortSignal,
  ): Promise<Answer> {
    const request = this.#request
    const { fetch = globalThis.fetch, maxBytes = MAX_BYTES, keepalive } = this.#options
    const headers = toHeaders(defaultHeaders, request)
    const guarded = [...headers.keys()]
    toHeaders(ownHeaders, request).forEach((value, name) => headers.set(name, value))
    const call = this.#callWith(headers, signal)

    const freeKeepalive = keepalive ? reserveKeepalive(call.init.body) : undefined
    if (!freeKeepalive) delete call.init.keepalive
    let hasBegun = false
    try {
      const arrival = await fetchGuarded(fetch, call, guarded, !!this.#sender.isWrite)
      hasBegun = true
      const staysOpen = this.#sender.isStream && arrival.response.ok
      const bytes = staysOpen
        ? new Uint8Array()
        : await readBytes(arrival.response, maxBytes, signal)
      return { ...arrival, bytes, request, method: this.#method, url: call.url }
    } catch (cause) {
      if (signal.aborted || cause instanceof HttpError) throw cause
      return throwNoAnswer(call, cause, hasBegun)
    } finally {
      freeKeepalive?.()
    }
  }

  #callWith(headers: Headers, signal: AbortSignal): Call {
    const request = this.#request
    const { idempotencyKey, idempotencyHeader = 'Idempotency-Key' } = this.#options
    const fallbacks = {
      Accept: this.#sender.isStream ? 'text/event-stream, */*' : 'application/json',
      ...(idempotencyHeader && { [idempotencyHeader]: idempotencyKey }),
    }
    toHeaders(fallbacks, request).forEach(
      (value, name) => headers.has(name) || headers.set(name, value),
    )
    const body = encodeBody(this.#own.body, headers, request)
    const url = moveUserInfo(this.#url, headers)
    const init = { ...fetchOptionsIn(this.#options), method: this.#method, headers, body, signal }
    return { request, url, init, idempotencyHeader }
  }
}

const NOT_FOR_FETCH =
  /^(baseUrl|name|params|schema|getError|onUnauthorized|timeout|maxBytes|idempotency(Header|Key)|fetch)$/

/** Any other field is passed on, as frameworks and runtimes add their own. */
const fetchOptionsIn = (options: HttpRequestInit): object =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !NOT_FOR_FETCH.test(name)))
