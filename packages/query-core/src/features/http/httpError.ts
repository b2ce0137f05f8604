/** The server answered, but with a failure or with a body that cannot be read. */
export class HttpError extends Error {
  override name = 'HttpError'
  readonly status: number
  readonly headers: Headers
  /** The parsed JSON, or else the text, or `null` if it is empty. */
  readonly body: unknown
  /** The request's method, where it is known. */
  readonly method?: string
  /** Whether a web page or a redirect to a sign-in came in place of the answer. */
  readonly isIntercepted?: boolean
  /** For a 401: what `onUnauthorized` threw. */
  declare readonly renewalError?: unknown

  constructor(
    message: string,
    { status, headers }: Pick<Response, 'status' | 'headers'>,
    body: unknown,
    options?: { cause?: unknown; method?: string; isIntercepted?: boolean },
  ) {
    super(message, options)
    this.status = status
    this.headers = headers
    this.body = body
    this.method = options?.method
    this.isIntercepted = options?.isIntercepted ?? false
  }
}
