import type { Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ZodType } from 'zod'

/** Gives `input` as the schema reads it, or answers 400 with what is wrong. */
export function parse<T>(schema: ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input)
  if (result.success) return result.data
  const problems = result.error.issues.map(({ path, message }) => [...path, message].join(': '))
  throw new HTTPException(400, { message: problems.join('; ') })
}

export async function parseBody<T>(schema: ZodType<T>, { req }: Context): Promise<T> {
  let body: unknown
  try {
    // Strict, so that text in another encoding is refused instead of stored garbled.
    body = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(await req.arrayBuffer()))
  } catch {
    throw new HTTPException(400, { message: 'The body must be JSON, in UTF-8.' })
  }
  return parse(schema, body)
}
