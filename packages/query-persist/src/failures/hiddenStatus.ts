// Some clients drop the status, or answer 200 whatever happened. This finds what it stands for.
import { isWholePage } from '@freshet/query-core/internal'

type StatusTable = Array<[RegExp, number]>

const lookUp = (table: StatusTable, text: unknown): number | undefined =>
  typeof text === 'string' ? table.find(([pattern]) => pattern.test(text))?.[1] : undefined

const GRAPHQL_CODES: StatusTable = [
  [/^(UNAUTHENTICATED|invalid-jwt)$/, 401],
  [/^(RATE_LIMITED|THROTTLED|TOO_MANY_REQUESTS)$/, 429],
  [/^SERVICE_UNAVAILABLE$/, 503],
  [/^INTERNAL_SERVER_ERROR$/, 500],
]

/** PostgREST's own codes, and the classes of PostgreSQL's. */
const POSTGREST_CODES: StatusTable = [
  [/^PGRST30[1-3]$/, 401],
  [/^(PGRST00[0-3]|(08|53)\w{3})$/, 503],
  [/^(PGRST(300|X00)|(25|40|55|57|58|XX)\w{3})$/, 500],
  [/^(PGRST\d+|[\dFHP][\dA-Z]{4})$/, 400],
]

/** What gateways say, for when their words are all that is left. */
const GATEWAY_WORDS: StatusTable = [
  [/^(unauthorized|invalid (api key|jwt)|jwt expired)\W*$/i, 401],
  [
    /^(bad request|forbidden|unprocessable \w+|(request entity|payload|content) too large)\W*$/i,
    400,
  ],
  [/^(not found|gone)\W*$/i, 404],
  [/^request time-?out\W*$/i, 408],
  [/^conflict\W*$/i, 409],
  [/^too early\W*$/i, 425],
  [/^(too many requests|(api )?rate limit)/i, 429],
  [/^internal server error\W*$/i, 500],
  [/^$|bad gateway|\bupstream (server|connect|request)|no healthy upstream/i, 502],
  [/^service (temporarily )?unavailable/i, 503],
  [/^gateway time-?out/i, 504],
  [/^network authentication required/i, 511],
]

/** As in `<title>502 Bad Gateway` and `<title>example.com | 522: Connection timed out`. */
const STATUS_IN_PAGE = /<(?:title|h1)>(?:[^<|]{0,200}\| )?([45]\d\d)\b/i
/** As in "HTTP 503", "HTTP error! status: 503" and "503 Service Unavailable". */
const STATUS_IN_MESSAGE =
  /(?:\b(?:HTTP(?: [Ee]rror)?|[Ss]tatus(?: code)?|error code):? |^(?=\d+(?:$| [A-Z])))([45]\d\d)(?:\s*$|[:.,)]| [A-Z(-])/

const numberIn = (pattern: RegExp, text: string): number | undefined =>
  Number(pattern.exec(text)?.[1]) || undefined

/** supabase-js throws the body of the answer: as it is, or copied into a `PostgrestError`. */
function statusOfSupabase(error: any, given: number | undefined): number | undefined {
  const { name, code, details, message } = error
  const isFromPostgrest = 'hint' in error && 'details' in error
  // PostgREST's 409 is a broken constraint, which no wait will mend.
  if (isFromPostgrest && /^23\w{3}$/.test(code)) return 400
  // With `.single()`, this is how it says that the row is gone.
  if (code === 'PGRST116' && /\b0 rows/.test(details)) return 404
  if (given) return given
  if (code && !isFromPostgrest) return undefined
  // A database function chooses a status by raising a code such as PT404.
  if (code) return numberIn(/^PT(\d{3})$/, code) ?? lookUp(POSTGREST_CODES, code)
  if (isWholePage(message)) return numberIn(STATUS_IN_PAGE, message)
  const status = numberIn(STATUS_IN_MESSAGE, message) ?? lookUp(GATEWAY_WORDS, message)
  // With no code, it did not come from the database.
  return status ?? (name ? 500 : undefined)
}

/** The status to judge `error` by. `given` is that of its response, if it kept one. */
export function statusBehind(error: any, given: number | undefined): number | undefined {
  const { name, message } = error
  // A batch has one status for all of its calls.
  if (name === 'TRPCClientError') return error.data?.httpStatus ?? given
  const [graphqlError] = [
    error.response?.errors ?? error.graphQLErrors ?? error.body?.errors,
  ].flat()
  if (graphqlError && (given ?? 200) === 200) {
    return lookUp(GRAPHQL_CODES, graphqlError.extensions?.code) ?? given
  }
  if (typeof message !== 'string') return given
  if (name === undefined || name === 'PostgrestError') return statusOfSupabase(error, given)
  // An app's `new Error(…)` for a response that is not ok. Its bugs have other names.
  return given ?? (name === 'Error' ? numberIn(STATUS_IN_MESSAGE, message) : undefined)
}
