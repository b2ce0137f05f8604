/** The server answered, but with a failure or with a body that cannot be read. */
export class HttpError extends Error {
  override name = 'HttpError'
  readonly status: number
  readonly headers: Headers
  /** The parsed JSON, or else the text, or `null` if it is empty. */
  readonly body: unknown

  constructor(
    message: string,
    { status, headers }: Pick<Response, 'status' | 'headers'>,
    body: unknown,
    options?: { cause?: unknown },
  ) {
    super(message, options)
    this.status = status
    this.headers = headers
    this.body = body
  }
}
