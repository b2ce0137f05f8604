import { HttpError } from '@freshet/query-core'
import { ifStorable } from '../codec'
import { readFailure } from '../failures/readFailure'

/** An error as it is stored, and as other tabs are told of it. */
export interface ErrorRecord {
  name: string
  message: string
  status?: number
  code?: unknown
  body?: unknown
}

export function errorRecordOf(error: unknown): ErrorRecord {
  const { name = 'Error', message = error, status, code, body } = Object(error)
  return {
    name: String(name),
    message: String(message),
    status: ifStorable(status) ?? readFailure(error).status,
    code: ifStorable(code),
    body: ifStorable(body),
  }
}

export function errorOf({ name, message, status, code, body }: ErrorRecord): Error {
  if (name === 'HttpError')
    return new HttpError(message, { status: status!, headers: new Headers() }, body)
  const fields = Object.entries({ status, code, body }).filter(([, value]) => value !== undefined)
  return Object.assign(new Error(message), { name }, Object.fromEntries(fields))
}
