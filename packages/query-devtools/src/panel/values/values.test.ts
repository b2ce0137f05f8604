import { describe, expect, test } from 'vitest'
import { changesBetween } from './changes'
import { REMOVED, withPart } from './edit'
import { preview } from './preview'
import { textFormOf } from './textForm'
import { treeRows } from './treeRows'

const cyclic = (name = 'loop') => {
  const value: any = { name }
  return Object.assign(value, { self: value })
}

describe('a tree', () => {
  test('reads nothing that is closed, and survives what cannot be read', () => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    let reads = 0
    const value = {
      proxy,
      get broken() {
        throw new Error('no')
      },
      closed: [
        {
          get counted() {
            return ++reads
          },
        },
      ],
    }
    expect(
      treeRows('Data', value, (id) => !id)
        .slice(1)
        .map(({ text }) => text),
    ).toEqual(['(unreadable)', '(threw Error: no)', 'Array(1)'])
    expect(reads).toBe(0)
  })

  test('reaches the last of a million items through ranges of a hundred', () => {
    const items = Array.from({ length: 1_000_000 }, (_, i) => i)
    const open = new Set([''])
    const rows = () => treeRows('Data', items, (id) => open.has(id))
    while (rows().at(-1)!.kind === 'range') open.add(rows().at(-1)!.id)
    expect(rows()).toHaveLength(301)
    expect(rows().at(-1)).toMatchObject({ text: '999999', path: [999_999] })
  })

  test('has all of a long text, in pieces', () => {
    const text = Array.from({ length: 20_000 }, (_, i) => i).join()
    const pieces = treeRows('Data', text, () => true).filter(({ kind }) => kind === 'piece')
    expect(pieces.map((row) => row.text).join('')).toBe(text)
  })

  test('tells a cycle from a part that is there twice', () => {
    const twice = [1]
    const texts = treeRows('Data', [cyclic(), twice, twice], () => true).map(({ text }) => text)
    expect(texts.slice(3)).toEqual(['(circular)', 'Array(1)', '1', 'Array(1)', '1'])
  })

  test('offers no edit inside an instance of a class', () => {
    const [, instance, field] = treeRows(
      'Data',
      [
        new (class Point {
          x = 1
        })(),
      ],
      () => true,
    )
    expect([instance!.text, instance!.path, field!.path]).toEqual(['Point {x: 1}', [0], undefined])
  })
})

test.each([
  [-0, '-0'],
  [Symbol('s'), 'Symbol(s)'],
  [new Date(NaN), 'Invalid Date'],
  [new Uint8Array(3), 'Uint8Array(3)'],
  [Object.create(null), '{}'],
  [new Headers({ a: 'b' }), 'Headers {a: "b"}'],
  [{ a: 1, b: {}, c: [], d: 4n, e: 5 }, '{a: 1, b: {…}, c: Array(0), d: 4n, …}'],
])('preview %# is one line', (value, text) => expect(preview(value)).toBe(text))

describe('an edit', () => {
  test('copies the way to the part, through Maps and Sets, and shares the rest', () => {
    const [key, member, rest] = [{}, { n: 1 }, {}]
    const data = { map: new Map([[key, new Set([member, 'last'])]]), rest }
    const edited: any = withPart(data, ['map', key, member, 'n'], 2)
    expect([...edited.map.get(key)]).toEqual([{ n: 2 }, 'last'])
    expect(edited.rest).toBe(rest)
    expect(member).toEqual({ n: 1 })
  })

  test.each([
    [[1, 2, 3], 1, [1, 3]],
    [{ a: 1, b: 2 }, 'a', { b: 2 }],
    [new Map([[1, 2]]), 1, new Map()],
    [new Set([1, 2]), 1, new Set([2])],
  ])('removes from %o', (data, key, left) => expect(withPart(data, [key], REMOVED)).toEqual(left))

  test('takes a field called __proto__ as a field', () => {
    const edited = withPart(JSON.parse('{"__proto__":1}'), ['__proto__'], { a: 1 })
    expect(JSON.stringify(edited)).toBe('{"__proto__":{"a":1}}')
  })

  test('is refused if its part has gone', () => {
    expect(() => withPart({ list: [] }, ['list', 0], 1)).toThrow('this part is gone')
  })

  test.each(['a "b"\nc', 'a\r\nb', 2n ** 70n, new Date(5), null, { a: [1, { b: false }] }])(
    'gives %o back if the text is left alone',
    (value) => {
      const { text, parse } = textFormOf(value)
      expect(parse(text)).toEqual(value)
    },
  )

  test.each([
    [cyclic(), 'cannot hold a cycle'],
    [{ at: new Date(0) }, 'cannot hold 1970'],
    [[new Map()], 'cannot hold Map(0)'],
    [{ id: 1n }, 'cannot hold 1n'],
    [[undefined], 'cannot hold undefined'],
    ['x'.repeat(200_000), 'too large'],
  ])('as text is refused where it would lose or freeze something: %#', (value, message) => {
    expect(() => textFormOf(value)).toThrow(message)
  })
})

describe('changes', () => {
  const [a, b, c] = [{ id: 1 }, { id: 2 }, { id: 3 }]

  test.each([
    [
      [a, b],
      [c, a, { id: 2, done: true }],
      [
        { path: '[0]', after: c },
        { path: '[2].done', after: true },
      ],
    ],
    [[a, b, c], [a, c], [{ path: '[1]', before: b }]],
    [{ x: { y: 1 } }, { x: { y: 2 } }, [{ path: 'x.y', before: 1, after: 2 }]],
    [{ x: [a] }, { x: [{ id: 1 }] }, []],
  ])('are the parts that differ: %#', (before, after, changes) => {
    expect(changesBetween(before, after, 10)).toEqual(changes)
  })

  test('end at the limit, also in cycles', () => {
    expect(changesBetween(cyclic('a'), cyclic('b'), 3)).toHaveLength(3)
  })
})
