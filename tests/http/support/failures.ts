// Each kind of failure, and what must become of a durable write that meets it.
import type { Verdict } from '../../../packages/query-persist/src/failures'
import type { ClientName } from './clients'
import {
  accept,
  api,
  cutBody,
  down,
  json,
  neverAnswer,
  page,
  redirect,
  reset,
  SIGN_IN_PAGE,
  type Reply,
} from './server'

export type Outcome = Verdict | 'accepted'

export interface Failure {
  name: string
  reply: Reply
  outcome: Outcome
  /** Clients that drop what it takes to get there, and the outcome that they get instead. */
  except?: Array<[clients: RegExp, Outcome]>
  /** Whether an attempt with an unknown outcome came before. */
  isRepeat?: boolean
  method?: 'DELETE'
  timeout?: number
  /** What the mutation function goes on to do with the answer. */
  afterwards?: (answer: any) => unknown
}

const withStatus = (outcome: Outcome, statuses: number[], more = {}): Failure[] =>
  statuses.map((status) => ({ name: `${status}`, reply: api(status), outcome, ...more }))

const named = (suffix: string, failures: Failure[]): Failure[] =>
  failures.map((failure) => ({ ...failure, name: `${failure.name} ${suffix}` }))

const gatewayPages = (outcome: Outcome, statuses: number[], except?: Failure['except']) =>
  statuses.map((status) => ({ name: `${status} as a page`, reply: page(status), outcome, except }))

export const failures: Failure[] = [
  { name: 'a good answer', reply: accept, outcome: 'accepted' },
  { name: 'a reset', reply: reset, outcome: 'wait' },
  { name: 'a refused connection', reply: down, outcome: 'wait' },
  {
    name: 'a cut body',
    reply: cutBody,
    outcome: 'wait',
    // It has seen the 201, and has not asked for the body.
    except: [[/^fetch, returning/, 'accepted']],
  },
  { name: 'a timeout', reply: neverAnswer, timeout: 20, outcome: 'wait' },
  ...withStatus('wait', [408, 425, 429, 502, 503, 504, 511]),
  ...gatewayPages('wait', [502, 511, 520, 522, 530]),
  { name: '503 with no body', reply: (response) => response.writeHead(503).end(), outcome: 'wait' },
  { name: 'a portal', reply: page(200, SIGN_IN_PAGE), outcome: 'wait' },
  {
    name: 'a redirect to a sign-in page',
    reply: redirect(302, '/login?next=%2F', page(200, SIGN_IN_PAGE)),
    outcome: 'wait',
  },
  {
    name: 'a redirect to a sign-in that answers JSON',
    reply: redirect(302, '/login', json(200, { signedIn: false })),
    outcome: 'wait',
    // These functions give back the body alone, which shows nothing of the redirect.
    except: [[/^(?!httpMutation|tRPC|.*returning)/, 'accepted']],
  },
  {
    name: 'a 303 to the created item',
    reply: (response, request) => {
      const created = `${request.url!.split('?')[0]}/1?${request.url!.split('?')[1] ?? ''}`
      if (request.method === 'GET') return api(200)(response, request)
      response.writeHead(303, { Location: created }).end()
    },
    outcome: 'accepted',
  },
  ...withStatus('blocked', [401]),
  ...withStatus('mayPass', [500]),
  ...gatewayPages('mayPass', [500], [[/^tRPC/, 'wait']]),
  ...withStatus('refused', [400, 403, 404, 409, 410, 422]),
  ...gatewayPages('refused', [413], [[/^tRPC/, 'wait']]),
  ...named('on a repeat', [
    ...withStatus('wait', [409], { isRepeat: true }),
    ...withStatus('refused', [404, 422], { isRepeat: true }),
  ]),
  ...named('for a delete', withStatus('refused', [404], { method: 'DELETE' })),
  ...named(
    'for a repeated delete',
    withStatus('done', [404, 410], { method: 'DELETE', isRepeat: true }),
  ),
  {
    name: 'a bug after a good answer',
    reply: accept,
    afterwards: (answer) => answer.network.connection,
    outcome: 'refused',
  },
]

export const outcomeFor = ({ outcome, except }: Failure, client: ClientName): Outcome =>
  except?.find(([clients]) => clients.test(client))?.[1] ?? outcome

/** The others' errors do not say which method was used, so their deletes need `isDelete`. */
export const tellsMethod = (client: ClientName) => /^(httpMutation|axios|ky|ofetch)/.test(client)

/** The others' errors have no headers, so `Retry-After` is lost. */
export const tellsHeaders = (client: ClientName) => !/^supabase|in a message/.test(client)
