import { MAX_BYTES } from '../../runtime/maxBytes'
import { isPlainObject, type PlainObject } from '../../runtime/plainObject'
import { assertDehydratedState, type DehydratedState } from './dehydratedState'
import { KIND } from './serializeState'

/** The limits of `parseState`. */
export interface ParseStateOptions {
  /** The largest text to read, in bytes of UTF-8. The default is 64 MB. */
  maxBytes?: number
}

/**
 * Reads what `serializeState` wrote, without running any of it.
 *
 * @example
 * hydrate(client, parseState(document.getElementById('state')?.textContent))
 */
export function parseState(
  text: string | null | undefined,
  { maxBytes = MAX_BYTES }: ParseStateOptions = {},
): DehydratedState {
  if (typeof text === 'string' && isLargerThan(text, maxBytes)) {
    throw new RangeError(
      `The state is over ${maxBytes} bytes. Send fewer queries, or raise the limit: parseState(text, { maxBytes }).`,
    )
  }
  let state: unknown
  try {
    if (typeof text !== 'string') throw new Error(`it is ${text ? 'not text' : 'missing'}`)
    // Trimming also takes off a byte-order mark.
    state = decoder()(JSON.parse(text.trim()))
    if (!isPlainObject(state) || !(state.queries || state.mutations))
      throw new Error('it has no list of queries')
  } catch (cause) {
    throw new TypeError(
      `Cannot parse the state: ${(cause as Error).message}. Pass the text that serializeState gave, whole and not escaped again.`,
      { cause },
    )
  }
  assertDehydratedState(state)
  return { mutations: state.mutations ?? [], queries: state.queries ?? [] }
}

/** Counts without encoding, which would copy the text. */
function isLargerThan(text: string, maxBytes: number): boolean {
  if (text.length * 3 <= maxBytes) return false
  let bytes = text.length
  for (let i = 0; i < text.length && bytes <= maxBytes; i++) {
    const code = text.charCodeAt(i)
    const isHalfOfPair = code >= 0xd800 && code <= 0xdfff
    if (code > 0x7f) bytes += code > 0x7ff && !isHalfOfPair ? 2 : 1
  }
  return bytes > maxBytes
}

function decoder(): (json: unknown) => unknown {
  /** In the order in which the writer numbered them: each before its contents. */
  const objects: unknown[] = []
  const numbered = <T>(object: T): T => (objects.push(object), object)

  function decode(json: unknown): unknown {
    if (Array.isArray(json)) {
      const items = numbered<unknown[]>([])
      for (const item of json) items.push(decode(item))
      return items
    }
    if (!isPlainObject(json)) return json
    return Object.hasOwn(json, KIND) ? decodeMarked(json[KIND], json.value) : decodeFields(json)
  }

  /** In place, where a `__proto__` field is a field already. */
  function decodeFields(object: PlainObject): PlainObject {
    for (const name of Object.keys(numbered(object))) object[name] = decode(object[name])
    return object
  }

  function decodeMarked(kind: unknown, value: any): unknown {
    if (kind === 'undefined') return undefined
    if (kind === 'Repeat' && Number.isInteger(value) && value in objects) return objects[value]
    if (kind === 'Object' && isPlainObject(value)) return decodeFields(value)
    if (kind === 'Date' && value === null) return numbered(new Date(NaN))
    if (typeof value === 'string') {
      if (kind === 'BigInt' && /^-?\d+$/.test(value)) return BigInt(value)
      if (kind === 'Number' && /^(-0|NaN|-?Infinity)$/.test(value)) return Number(value)
      if (kind === 'Date' && !Number.isNaN(Date.parse(value))) return numbered(new Date(value))
      if (kind === 'URL') return numbered(new URL(value))
      if (kind === 'URLSearchParams') return numbered(new URLSearchParams(value))
    }
    if (Array.isArray(value)) {
      if (kind === 'RegExp') return numbered(new RegExp(value[0], value[1]))
      if (kind === 'Error') return numbered(Object.assign(new Error(value[1]), { name: value[0] }))
      if (kind === 'Set') {
        const set = numbered(new Set())
        for (const item of value) set.add(decode(item))
        return set
      }
      if (kind === 'Map' && value.length % 2 === 0) {
        const map = numbered(new Map())
        for (let i = 0; i < value.length; i += 2) map.set(decode(value[i]), decode(value[i + 1]))
        return map
      }
    }
    throw new Error(`a value marked ${JSON.stringify(kind)} is damaged, or from a newer Freshet`)
  }
  return decode
}
