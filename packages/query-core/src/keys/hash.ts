import { isPlainObject, tagOf, type PlainObject } from '../runtime/plainObject'
import { assertKeyDepth, type MutationKey, type QueryKey } from './key'

/**
 * The string under which a key is cached: its JSON, with the fields of plain objects sorted. Values
 * that JSON would confuse (Sets, Maps, BigInts, `NaN` and the like) get forms that are not JSON.
 *
 * @example
 * hashKey(['tasks', { page: 1, done: true }]) // '["tasks",{"done":true,"page":1}]'
 */
export function hashKey(queryKey: QueryKey | MutationKey): string {
  return serialize(queryKey, 0)!
}

/** What a value stands for in a key: a Date its ISO string, a function nothing. */
export function keyValueOf(value: unknown): unknown {
  if (typeof value === 'function') return undefined
  if (typeof value !== 'object' || value === null) return value
  const { toJSON } = value as PlainObject
  return typeof toJSON === 'function' ? toJSON.call(value) : value
}

/** Whether `value` is an object that its fields describe, unlike a Set or a RegExp. */
export function hasFields(value: unknown): value is PlainObject {
  return isPlainObject(value) || tagOf(value) === 'Object'
}

/** Most segments are words, and testing for that beats a call of `JSON.stringify`. */
const quote = (text: string): string => (/[^\w-]/.test(text) ? JSON.stringify(text) : `"${text}"`)

/** Gives `undefined` for what JSON leaves out. */
export function serialize(input: unknown, depth: number): string | undefined {
  const value = keyValueOf(input)
  switch (typeof value) {
    case 'string':
      return quote(value)
    case 'number':
    case 'boolean':
      return `${value}`
    case 'bigint':
      return `${value}n`
    case 'symbol':
      return `Symbol(${quote(value.description ?? '')})`
    case 'object':
      return value ? serializeObject(value, depth) : 'null'
    default:
      return undefined
  }
}

function serializeObject(value: object, depth: number): string {
  assertKeyDepth(depth)
  if (Array.isArray(value)) return serializeItems(value, depth + 1)
  if (isPlainObject(value)) return serializeFields(value, sortedFields(value), depth + 1)

  const tag = tagOf(value)
  if (tag === 'RegExp' || tag === 'Error') return `${tag}(${quote(String(value))})`
  // Reading an iterator would use it up.
  if (tag !== 'Object' && Symbol.iterator in value && !('next' in value)) {
    const items = Array.from(value as Iterable<unknown>, (item) => serialize(item, depth + 1))
    if (tag === 'Set' || tag === 'Map') items.sort()
    return `${tag}(${items.map(String).join()})`
  }
  return serializeFields(value as PlainObject, Object.keys(value), depth + 1)
}

function serializeItems(items: unknown[], depth: number): string {
  let text = '['
  for (let i = 0; i < items.length; i++) {
    text += (i ? ',' : '') + (serialize(items[i], depth) ?? 'null')
  }
  // A join gives one flat string, where `+` would keep every piece alive for as long as the query.
  return [text, ']'].join('')
}

function serializeFields(object: PlainObject, fields: string[], depth: number): string {
  let text = ''
  for (const field of fields) {
    const value = serialize(object[field], depth)
    if (value !== undefined) text += `${text && ','}${quote(field)}:${value}`
  }
  return `{${text}}`
}

function sortedFields(object: PlainObject): string[] {
  const fields = Object.keys(object)
  // Even for two fields, a sort allocates more than the rest of a hash.
  if (fields.every((field, i) => !i || fields[i - 1]! < field)) return fields
  // An object lists whole-number fields first and by value, so its JSON does too.
  const mayHaveNumbers = fields[0]! < ':'
  fields.sort()
  return mayHaveNumbers ? Object.keys(Object.fromEntries(fields.map((f) => [f, 0]))) : fields
}
