import { clip, formatCount } from '../format'
import { entriesOf, isList, isObject, isPlainObject, Unreadable } from './entries'

export const PREVIEW_LENGTH = 120
const PREVIEW_ENTRIES = 4

/** One line about any value, whose cost does not grow with the value. It never throws. */
export function preview(value: unknown, isNested = false): string {
  try {
    return isObject(value) ? previewObject(value, isNested) : previewPrimitive(value, isNested)
  } catch {
    return '(unreadable)'
  }
}

function previewPrimitive(value: unknown, isNested: boolean): string {
  if (typeof value === 'string') return JSON.stringify(clip(value, isNested ? 40 : PREVIEW_LENGTH))
  if (typeof value === 'bigint') return `${clip(String(value))}n`
  if (typeof value === 'function') return `ƒ ${value.name}()`
  return Object.is(value, -0) ? '-0' : String(value)
}

function previewObject(value: object, isNested: boolean): string {
  if (value instanceof Unreadable) return `(threw ${preview(value.error, true)})`
  if (value instanceof Error) return clip(`${value.name}: ${value.message}`)
  if (value instanceof Date) return value.toJSON() ?? 'Invalid Date'
  if (value instanceof RegExp || value instanceof URL) return clip(String(value))

  const name = isPlainObject(value) ? '' : (value.constructor?.name ?? 'Object')
  if (isList(value)) return `${name}(${formatCount(value.length)})`
  if (value instanceof Map || value instanceof Set) return `${name}(${formatCount(value.size)})`
  if (isNested) return name || '{…}'

  const { size, at } = entriesOf(value)
  const fields = Array.from({ length: Math.min(size, PREVIEW_ENTRIES) }, (_, index) => {
    const entry = at(index)
    return `${clip(String(entry.key), 40)}: ${preview(entry.value, true)}`
  })
  return `${name} {${fields.join(', ')}${size > fields.length ? ', …' : ''}}`.trimStart()
}
