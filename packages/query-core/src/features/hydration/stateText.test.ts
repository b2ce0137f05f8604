import { afterEach, describe, expect, test, vi } from 'vitest'
import { failure, pass, sleep } from '../../../../../tests/support/time'
import {
  dehydrate,
  environmentManager,
  hydrate,
  MutationObserver,
  parseState,
  QueryClient,
  serializeState,
} from '../../index'

const queryKey = ['a']

function textOf(data: unknown) {
  const client = new QueryClient()
  client.setQueryData(queryKey, data)
  return serializeState(dehydrate(client))
}
const throughText = (data: unknown): any => parseState(textOf(data)).queries[0]!.state.data

describe('serializeState and parseState', () => {
  test.each(['a', 'é', '€', '😀'])('maxBytes counts %s in UTF-8', (letter) => {
    const text = `{"queries":[],"note":"${letter.repeat(50)}"}`
    const maxBytes = Buffer.byteLength(text)
    expect(parseState(text, { maxBytes }).queries).toEqual([])
    expect(() => parseState(text, { maxBytes: maxBytes - 1 })).toThrow(/raise the limit/)
  })

  test.each([
    ['dates', [new Date(0), new Date(NaN)]],
    [
      'maps and sets',
      new Map<unknown, unknown>([
        [{ id: 1 }, new Set([[1], 2n])],
        [[[3]], []],
      ]),
    ],
    ['numbers', [10n ** 30n, -0, NaN, -Infinity, 1.5]],
    ['absent values', { a: undefined, b: [undefined, null] }],
    ['patterns and addresses', [/<\/a>/giu, new URL('http://localhost/?a=1')]],
    ['data that looks like a mark', { _freshet: 'Date', value: { _freshet: 1 } }],
    ['half a surrogate pair', '\ud83d'],
  ])('keep %s', (_, data) => expect(throughText(data)).toStrictEqual(data))

  test('keep cycles and shared objects', () => {
    const parent = { when: new Date(1), children: new Set<object>(), 2: [], _freshet: 0 }
    parent.children.add({ parent, when: parent.when })
    const copy = throughText(parent)
    const [child] = copy.children
    expect(child.parent).toBe(copy)
    expect(child.when).toBe(copy.when)
  })

  test('keep __proto__ as a field', () => {
    const copy = throughText(JSON.parse('{"__proto__":{"x":1}}'))
    expect([Object.keys(copy), copy.x]).toEqual([['__proto__'], undefined])
  })

  test('keep keys that JSON cannot hold', () => {
    const key = ['a', new Set([1n])]
    const [server, client] = [new QueryClient(), new QueryClient()]
    server.setQueryData(key, 'data')
    hydrate(client, parseState(serializeState(dehydrate(server))))
    expect(client.getQueriesData({ queryKey: key })).toEqual([[key, 'data']])
  })

  test('write a part of a key as it is hashed', () => {
    class Day {
      toJSON() {
        return { day: 1 }
      }
    }
    const [server, client] = [new QueryClient(), new QueryClient()]
    const shared = [1]
    server.setQueryData([new Day()], [shared, shared])
    hydrate(client, parseState(serializeState(dehydrate(server))))
    expect(client.getQueryData([new Day()])).toEqual([[1], [1]])
  })

  test('give text that means nothing to a page or to String.replace', () => {
    const hostile = "</script><!-- &amp; \u2028\u2029 $' $& \0\r"
    const data = { [hostile]: hostile }
    expect(textOf(data)).not.toMatch(/[<>&$\u2028\u2029\r]/)
    expect(throughText(data)).toEqual(data)
  })

  test('keep only the name and message of an error', () => {
    const error = Object.assign(new RangeError('shown', { cause: 'hidden' }), { sql: 'hidden' })
    expect(textOf(error)).not.toMatch(/hidden|stateText/)
    expect(throughText(error)).toMatchObject({ name: 'RangeError', message: 'shown' })
  })

  test('leave out promises, and the functions in meta', () => {
    const client = new QueryClient()
    void client.prefetchQuery({ queryKey, queryFn: () => sleep(10), meta: { a: 1, log() {} } })
    const state = dehydrate(client, { shouldDehydrateQuery: () => true })
    const [entry] = parseState(serializeState(state)).queries
    expect(entry).not.toHaveProperty('promise')
    expect(entry!.meta).toEqual({ a: 1 })
  })

  test.each([
    [{ rows: [new (class Money {})()] }, 'data.rows[0]: it is an instance of Money'],
    [new (class Index extends Map {})(), 'data: it is an instance of Index'],
    [new (class Rows extends Array {})(), 'data: it is an instance of Rows'],
    [Object.assign([1], { total: 9 }), 'data: it is an array with fields of its own'],
    [{ save() {} }, 'data.save: it is a function'],
    [[Symbol()], 'data[0]: it is a symbol'],
  ])('refuse what would not come back', (data, message) => {
    expect(() => textOf(data)).toThrow(`Cannot serialize state.queries[0].state.${message}`)
  })

  test('read plain JSON, with space or a byte-order mark around it', () => {
    const state = JSON.parse(textOf('data'))
    expect(parseState(`\ufeff\r\n${JSON.stringify(state, null, 2)}\n`)).toEqual(state)
  })

  test.each([
    [null, 'it is missing'],
    [{ queries: [] }, 'it is not text'],
    ['', 'Cannot parse the state'],
    ['{"queries":[', 'Cannot parse the state'],
    ['{&quot;queries&quot;:[]}', 'not escaped again'],
    ['"{}"', 'no list of queries'],
    ['{"error":500}', 'no list of queries'],
    [textOf(1).replace(/("dehydratedAt":)(\d+)/, '$1"$2"'), 'dehydratedAt must be a number'],
    ['{"queries":[{"state":{}}]}', 'queries[0].state.status must be a status'],
    ['{"queries":[{"_freshet":"Function","value":"1"}]}', 'marked "Function" is damaged'],
    ['{"queries":[{"_freshet":"Repeat","value":9}]}', 'marked "Repeat" is damaged'],
    ['{"queries":[{"_freshet":"Map","value":[1]}]}', 'marked "Map" is damaged'],
    ['{"queries":[{"_freshet":"Date","value":"noon"}]}', 'marked "Date" is damaged'],
    ['{"queries":[{"_freshet":"BigInt","value":""}]}', 'marked "BigInt" is damaged'],
    ['{"queries":[{"_freshet":"Number","value":"x"}]}', 'marked "Number" is damaged'],
  ])('say what is wrong with %j', (text, message) => {
    expect(() => parseState(text as string)).toThrow(message)
  })
})

describe('errors in dehydrated state', () => {
  afterEach(() => environmentManager.setIsServer(() => false))
  const everything = { shouldDehydrateQuery: () => true, shouldDehydrateMutation: () => true }

  async function failingClient() {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const client = new QueryClient()
    const queryFn = failure('password')
    void client.prefetchQuery({ queryKey: ['failed'], queryFn, retry: false })
    void client.prefetchQuery({ queryKey: ['retrying'], queryFn, retry: 1 })
    new MutationObserver(client, { mutationFn: queryFn }).mutate().catch(() => {})
    await pass(20)
    return client
  }
  const count = (text: string) => text.split('password').length - 1

  test('are hidden on a server, unless the app lets them through', async () => {
    const client = await failingClient()
    environmentManager.setIsServer(() => true)
    const state = dehydrate(client, everything)
    expect(count(serializeState(state))).toBe(0)
    expect(state.queries[0]!.state.error).toMatchObject({ stack: 'Error: redacted' })
    const shown = dehydrate(client, { ...everything, shouldRedactErrors: () => false })
    expect(count(serializeState(shown))).toBe(3)
  })

  test('are kept in a browser', async () => {
    expect(count(serializeState(dehydrate(await failingClient(), everything)))).toBe(3)
  })
})
