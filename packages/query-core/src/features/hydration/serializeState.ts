import { isPlainObject, tagOf } from '../../runtime/plainObject'
import { assertDehydratedState, type DehydratedState } from './dehydratedState'

/** What JSON lacks is written as `{ [KIND]: 'Date', value }`. */
export const KIND = '_freshet'

/** `$` has a meaning to `String.replace`, with which pages are often put together. */
const UNSAFE_IN_PAGE = /[<>&$\u2028\u2029]/g

/**
 * Turns dehydrated state into text that is safe inside a `<script>` element, for `parseState`. It
 * keeps Dates, Maps, Sets, BigInts and cycles, and throws on a value that would not come back.
 *
 * @example
 * `<script id="state" type="application/json">${serializeState(dehydrate(client))}</script>`
 */
export function serializeState(state: DehydratedState): string {
  assertDehydratedState(state)
  const { mutations = [], queries = [] } = state
  const encoded = encoder()(
    { mutations: mutations.map(withoutCode), queries: queries.map(withoutCode) },
    'state',
  )
  return JSON.stringify(encoded).replace(
    UNSAFE_IN_PAGE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

/** Text cannot hold a pending query's promise, and the browser's own options bring the functions in `meta`. */
function withoutCode({ promise: _, ...entry }: { promise?: unknown; meta?: object }): object {
  if (!entry.meta) return entry
  const fields = Object.entries(entry.meta).filter(([, value]) => typeof value !== 'function')
  return { ...entry, meta: Object.fromEntries(fields) }
}

const marked = (kind: string, value?: unknown): object => ({ [KIND]: kind, value })

function encoder(): (value: any, path: string) => unknown {
  /** Objects are numbered as they are met, and written once. */
  const numbers = new Map<object, number>()

  function encode(value: any, path: string): unknown {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
    if (value === undefined) return marked('undefined')
    if (typeof value === 'bigint') return marked('BigInt', `${value}`)
    if (Object.is(value, -0)) return marked('Number', '-0')
    if (typeof value === 'number')
      return Number.isFinite(value) ? value : marked('Number', `${value}`)
    if (numbers.has(value)) return marked('Repeat', numbers.get(value))
    numbers.set(value, numbers.size)
    return encodeObject(value, path)
  }

  function encodeObject(value: any, path: string): unknown {
    const items = (list: Iterable<unknown>): unknown[] =>
      Array.from(list, (item, i) => encode(item, `${path}[${i}]`))
    // A subclass would come back as its base.
    const kind = value.constructor?.name === tagOf(value) ? tagOf(value) : ''
    if (kind === 'Array' && Object.keys(value).length <= value.length) return items(value)
    if (isPlainObject(value)) {
      const fields = Object.fromEntries(
        Object.entries(value).map(([name, field]) => [name, encode(field, `${path}.${name}`)]),
      )
      return Object.hasOwn(value, KIND) ? marked('Object', fields) : fields
    }
    if (kind === 'Date') return marked(kind, value.toJSON())
    if (kind === 'Set') return marked(kind, items(value))
    if (kind === 'Map') return marked(kind, items([...value].flat()))
    if (kind === 'RegExp') return marked(kind, [value.source, value.flags])
    if (kind === 'URL' || kind === 'URLSearchParams') return marked(kind, `${value}`)
    // Its stack, its cause and its other fields stay on the server.
    if (tagOf(value) === 'Error' || value instanceof Error)
      return marked('Error', [value.name, value.message])

    // A key is hashed through `toJSON`, so that is the same key.
    if (/Key$/.test(partOf(path)) && value.toJSON) {
      numbers.delete(value)
      return encode(value.toJSON(), path)
    }
    throw refusal(value, path)
  }
  return encode
}

/** The field of an entry that a path leads into. */
const partOf = (path: string): string => /\]\.(\w+)/.exec(path)?.[1] ?? ''

function refusal(value: any, path: string): TypeError {
  const what =
    Array.isArray(value) && value.constructor.name === 'Array'
      ? 'an array with fields of its own'
      : typeof value === 'object'
        ? `an instance of ${value.constructor?.name || 'a class'}`
        : `a ${typeof value}`
  const remedy =
    partOf(path) === 'state' && path.startsWith('state.queries')
      ? 'Return plain data from the queryFn, or convert it with serializeData and deserializeData'
      : 'Put plain data there'
  return new TypeError(`Cannot serialize ${path}: it is ${what}. ${remedy}.`)
}
