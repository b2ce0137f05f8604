import { isPlainObject, tagOf } from '../../runtime/plainObject'

/**
 * What the server holds after answering a save of `sent`. An answer may be the value as it was stored,
 * some of its fields, or a mere receipt such as `{ ok: true }`, which must never replace the user's text.
 */
export function savedValue(sent: unknown, answer: unknown): unknown {
  if (isPlainObject(sent) && isPlainObject(answer)) {
    const isWhole = Object.keys(sent).every((field) => sent[field] === undefined || field in answer)
    if (isWhole) return answer
    return Object.keys(answer).every((field) => field in sent) ? { ...sent, ...answer } : sent
  }
  return tagOf(sent) === tagOf(answer) ? answer : sent
}
