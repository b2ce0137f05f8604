import { isObject, isPlainObject } from './entries'
import { preview } from './preview'

/** A text box with more than this is slow to type in. */
const MAX_LENGTH = 100_000

/** A value as text to edit, and the way back. `parse` throws an error that is meant for the user. */
export interface TextForm {
  readonly text: string
  readonly format: string
  parse(text: string): unknown
}

/** Throws an error that is meant for the user if the value has no such form. */
export function textFormOf(value: unknown): TextForm {
  const form = chooseForm(value)
  if (form.text.length <= MAX_LENGTH) return form
  throw new Error('This is too large to edit as text. Edit a part of it, or use setQueryData.')
}

function chooseForm(value: unknown): TextForm {
  // A text box would change carriage returns, which JSON keeps.
  if (typeof value === 'string' && !value.includes('\r')) {
    return { text: value, format: 'text', parse: (text) => text }
  }
  if (typeof value === 'bigint') return { text: `${value}`, format: 'BigInt', parse: parseBigInt }
  if (value instanceof Date) return { text: value.toJSON() ?? '', format: 'date', parse: parseDate }
  const text =
    isObject(value) || typeof value === 'string'
      ? toJson(value, 'Edit its parts one by one.')
      : preview(value)
  return { text, format: 'JSON', parse: parseJson }
}

export async function copyValue(value: unknown): Promise<void> {
  const text = typeof value === 'string' ? value : toJson(value, 'Use Log.')
  if (!navigator.clipboard) throw new Error('Only a secure page has a clipboard. Use Log.')
  await navigator.clipboard.writeText(text)
}

/** Throws where JSON would lose something. */
function toJson(data: unknown, remedy: string): string {
  const ancestors: unknown[] = []
  function check(this: Record<string, unknown>, key: string, converted: unknown): unknown {
    const value = this[key]
    ancestors.length = ancestors.lastIndexOf(this) + 1
    const isCircular = ancestors.includes(value)
    const isJson = isObject(value)
      ? (Array.isArray(value) || isPlainObject(value)) && value === converted
      : value === null || Number.isFinite(value) || ['string', 'boolean'].includes(typeof value)
    if (isCircular || !isJson) {
      throw new Error(
        `JSON cannot hold ${isCircular ? 'a cycle' : preview(value, true)}. ${remedy}`,
      )
    }
    if (isObject(value)) ancestors.push(value)
    return value
  }
  return JSON.stringify(data, check, 2)
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    throw new Error(`This is not JSON. ${(error as Error).message}`, { cause: error })
  }
}

function parseBigInt(text: string): bigint {
  const digits = /^\s*(-?\d+)n?\s*$/.exec(text)?.[1]
  if (!digits) throw new Error('This is not a BigInt. Write a whole number, such as 42.')
  return BigInt(digits)
}

function parseDate(text: string): Date {
  const date = new Date(text)
  if (Number.isNaN(+date)) throw new Error('This is not a date. Write 2030-01-31T12:00:00Z.')
  return date
}
