import { isNotSent, isWholePage } from '@freshet/query-core/internal'
import { answerIn, type Answer } from './answers'
import { statusBehind } from './hiddenStatus'
import { isNetworkFault, neverConnected } from './network'

/** An error of any client, in one shape. */
export interface Failure extends Partial<Pick<Answer, 'status' | 'headers' | 'method'>> {
  /**
   * - `network`: no whole answer came.
   * - `intercepted`: a page or a redirect to a sign-in came in its place.
   * - `answered`: `status` tells the rest.
   * - `unclear`: an outage and a fault of the write would both look like this.
   * - `own`: the app's own code failed.
   */
  kind: 'network' | 'intercepted' | 'answered' | 'unclear' | 'own'
  /** The request is known not to have reached a server. */
  neverLeft?: boolean
}

/** Ends a chain of causes that runs in a circle. */
const MOST_CAUSES = 16

/** `error` and what it wraps, innermost first. Beside `cause`, the fields are Apollo's and Supabase's. */
function causesOf(error: any): any[] {
  const causes = []
  while (error && typeof error === 'object' && causes.length < MOST_CAUSES) {
    causes.unshift(error)
    const context = /^Functions\w+Error$/.test(error.name) ? error.context : undefined
    error = error.cause ?? error.networkError ?? error.originalError ?? context
  }
  return causes
}

/** What an error states outright: a status, a redirect or a fault of the network. */
function statedBy(error: any): Failure | undefined {
  const answer = answerIn(error)
  if (answer?.isIntercepted) return { ...answer, kind: 'intercepted' }
  const status = statusBehind(error, answer?.status)
  if (status && status >= 400) return { ...answer, status, kind: 'answered' }
  // Even after a 2xx, as the body may have been cut.
  if (isNetworkFault(error)) return { kind: 'network', neverLeft: neverConnected(error) }
  return answer && { ...answer, kind: 'answered' }
}

/** How V8, JavaScriptCore and Hermes say that JSON began with "<". */
const MARKUP_FOR_JSON =
  /^(Unexpected token '<', |Unexpected token < in JSON|JSON Parse error: [\w ]+:? '?<)/
/** V8 quotes the start, which may show that it was only a fragment. */
const QUOTED_FRAGMENT = /"\s*<(?!!|\?|html|head|body|meta)\w+[\s>/]/i
/** Firefox and Safari do not say what they got instead of JSON. */
const NOT_JSON =
  /^(JSON\.parse: unexpected character at line \d+ column 1 |The string did not match the expected pattern)/
/** Either the network is down, or a deploy has removed the file. */
const MISSING_MODULE = /^(.* dynamically imported module|Importing a module script failed)/

/** For clients that drop the response when its body is not what they expect. */
function impliedBy({ name, message, cause }: any): Failure['kind'] | undefined {
  if (typeof message !== 'string') return undefined
  // A tRPC server answers in JSON whatever happens, so this came from something in front of it.
  if (name === 'TRPCClientError' && cause?.name === 'SyntaxError') return 'intercepted'
  // supabase-js has the body as its message, and graphql-request after a line of its own.
  if (isWholePage(message.replace(/^Invalid execution result.*\nGot:/, ''))) return 'intercepted'
  if (name === 'SyntaxError' && MARKUP_FOR_JSON.test(message)) {
    return QUOTED_FRAGMENT.test(message) ? undefined : 'intercepted'
  }
  const isUnclear =
    (name === 'SyntaxError' && NOT_JSON.test(message)) ||
    (name === 'TypeError' && MISSING_MODULE.test(message))
  return isUnclear ? 'unclear' : undefined
}

export function readFailure(error: unknown): Failure {
  const causes = causesOf(error)
  if (causes.some(isNotSent)) return { kind: 'own', neverLeft: true }
  const stated = causes.map(statedBy).find(Boolean)
  if (stated) return stated
  const implied = causes.map(impliedBy).filter(Boolean)
  return { kind: implied.at(-1) ?? 'own' }
}
