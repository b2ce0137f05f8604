import { HttpError } from './httpError'
import type { Answer } from './response'

/** One thing that a schema found wrong. */
export interface SchemaIssue {
  readonly message: string
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined
}

type Validation =
  | { readonly value: unknown; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] }

/** As much of a Standard Schema (standardschema.dev) as is used here. */
export interface Schema<TOutput = unknown> {
  readonly '~standard': {
    readonly validate: (value: unknown) => Validation | Promise<Validation>
    readonly types?: { readonly output: TOutput } | undefined
  }
}

const fieldOf = ({ path }: SchemaIssue): string =>
  path?.map((step) => String(typeof step === 'object' ? step.key : step)).join('.') || 'the body'

/** A message gets logged and stored, and a schema may quote the whole value in its own. */
const LONGEST_ISSUE = 200

/** The server answered with success, but not in the shape that the schema asks for. */
export class SchemaError extends HttpError {
  override name = 'SchemaError'
  readonly issues: readonly SchemaIssue[]

  constructor(
    message: string,
    response: Pick<Response, 'status' | 'headers'>,
    body: unknown,
    options: { issues: readonly SchemaIssue[]; method?: string; cause?: unknown },
  ) {
    super(message, response, body, options)
    this.issues = options.issues
  }
}

/** `body` as the schema reads it, or a `SchemaError`. */
export async function checked(schema: Schema, body: unknown, answer: Answer): Promise<any> {
  let issues: readonly SchemaIssue[]
  let cause: unknown
  try {
    const validation = await schema['~standard'].validate(body)
    if (!validation.issues) return validation.value
    issues = validation.issues
  } catch (error) {
    // A transform that throws has also met a value that it did not expect.
    cause = error
    issues = [{ message: String(error) }]
  }
  const { request, response, method } = answer
  const [first = { message: 'invalid' }] = issues
  const fault = `${fieldOf(first)}: ${first.message}`.slice(0, LONGEST_ISSUE)
  const others = issues.length > 1 ? `, and ${issues.length - 1} more` : ''
  throw new SchemaError(
    `${request} answered ${response.status} with data that does not fit its schema (${fault}${others}). Correct the schema or the server.`,
    response,
    body,
    { issues, method, cause },
  )
}
