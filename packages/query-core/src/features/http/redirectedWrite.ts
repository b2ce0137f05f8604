// After a 301 or a 302, `fetch` sends a POST on as a GET, whose success says nothing of the write.
// But many servers also answer a write that they have made with a 302, and a browser shows no
// redirect's status. What tells them apart is that an address which has moved redirects a GET too.
import { hashKey } from '../../keys/hash'
import { tagOf } from '../../runtime/plainObject'
import { withoutCredentials } from './credentials'
import { HttpError } from './httpError'
import { isWholePage, leadsToSignIn } from './interception'
import type { HttpRequest } from './request'
import { bodyOf, refusalIn, type Answer } from './response'

/** Sends a write, and throws if its success may only be that of a GET which a redirect made of it. */
export async function sendWrite(request: HttpRequest): Promise<Answer> {
  const answer = await request.send()
  if (!isInDoubt(answer)) return answer
  if (answer.redirect !== 301 && (await isOwnAnswer(answer, request))) return answer
  const { response, method } = answer
  throw new HttpError(
    `${answer.request} was redirected to ${withoutCredentials(response.url)}, and nothing shows that the write was made. Send it to the final URL, or have the server answer it with a 201.`,
    response,
    bodyOf(answer),
    { method },
  )
}

function isInDoubt(answer: Answer): boolean {
  const { method, redirect, response, url } = answer
  // No GET creates anything, so a 201 is the write's own unless a GET is known to have got it.
  const isCreated = response.status === 201
  const mayBeRead =
    method === 'POST' && (redirect === 'hidden' ? !isCreated : redirect === 301 || redirect === 302)
  // `/pages/login` may be the new page, or a gateway's.
  const mayBeSignIn = !!redirect && !isCreated && leadsToSignIn(response.url, url)
  // These fail anyway, with an error that says more.
  return (mayBeRead || mayBeSignIn) && !refusalIn(answer) && !isWholePage(bodyOf(answer))
}

/** A failure that may pass, and so does not show what the address does with a GET. */
const isPassing = (status: number): boolean => status >= 500 || [401, 408, 429].includes(status)

/** Whether a GET of the same address shows that the answer was the write's own. */
async function isOwnAnswer(written: Answer, request: HttpRequest): Promise<boolean> {
  // Its error is not passed on, as that would have the write sent again unasked.
  const read = await request.sendAsRead().catch(() => undefined)
  if (!read || isPassing(read.response.status)) return false
  if (!read.redirect) return true
  if (written.redirect !== 'hidden' && read.response.url === written.response.url) return false
  // The address has moved, but a 307 or a 308 would have taken the write along.
  if (!read.response.ok) return true
  if (!read.bytes || !written.bytes) return false
  const result = bodyOf(written)
  return areUnlike(result, bodyOf(read)) || holdsAll(result, request.body)
}

const isList = (value: unknown): boolean => tagOf(value) === 'Array'
const isRecord = (value: unknown): value is Record<string, unknown> => tagOf(value) === 'Object'

/** By shape alone, as two reads of one address may well differ in their values and optional fields. */
function areUnlike(written: unknown, read: unknown): boolean {
  if (!isRecord(written) || !isRecord(read)) return tagOf(written) !== tagOf(read)
  const fields = Object.keys({ ...written, ...read })
  const shared = fields.filter(
    (field) => Object.hasOwn(written, field) && Object.hasOwn(read, field),
  )
  if (!shared.length) return fields.length > 0
  // An envelope, as in `{ ok, data }`, whose list only the GET has.
  return fields.some((field) => isList(read[field]) && !isList(written[field]))
}

/** An address for one item, such as a profile, answers both alike, but with what was sent only once it has that. */
function holdsAll(result: unknown, sent: unknown): boolean {
  if (!isRecord(result) || !isRecord(sent)) return false
  const fields = Object.keys(sent).filter((field) => sent[field] !== undefined)
  return [result, ...Object.values(result).filter(isRecord)].some(
    (item) =>
      fields.length && fields.every((field) => hashKey([item[field]]) === hashKey([sent[field]])),
  )
}
