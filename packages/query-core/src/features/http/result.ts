// From an answer to what the app gets, by its `getError` and its `schema`.
import { HttpError } from './httpError'
import type { HttpClientOptions, HttpInit } from './options'
import { failureIn, jsonOf, writtenValueOf, type Answer } from './response'
import { checked, SchemaError } from './schema'
import { markUnusable } from './unusableAnswer'

type Checks = Pick<HttpInit, 'getError' | 'schema'>

export const checksOf = (own: Checks, defaults: HttpClientOptions | undefined): Checks => ({
  getError: own.getError ?? defaults?.getError,
  schema: own.schema,
})

async function resultOf(answer: Answer, body: unknown, { getError, schema }: Checks): Promise<any> {
  // An empty list of errors is none.
  const [found] = getError && body !== null ? [await getError(body)].flat() : []
  if (found) throw failureIn(answer, body, found)
  return schema ? checked(schema, body, answer) : body
}

export const readResultOf = (answer: Answer, checks: Checks): Promise<any> =>
  resultOf(answer, jsonOf(answer), checks)

export async function writeResultOf(answer: Answer, checks: Checks): Promise<any> {
  try {
    return await resultOf(answer, writtenValueOf(answer), checks)
  } catch (error) {
    // A body that was not read may hold a refusal.
    const isTooLarge =
      error instanceof HttpError && !answer.bytes && !error.isIntercepted && !checks.getError
    if (answer.response.ok && (error instanceof SchemaError || isTooLarge)) markUnusable(error)
    throw error
  }
}
