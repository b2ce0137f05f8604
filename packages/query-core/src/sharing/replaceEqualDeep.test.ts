import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { QueryClient, replaceEqualDeep } from '../index'

/** Writes twice, and gives what the cache held after each. */
function writeTwice(first: unknown, second: unknown): [any, any] {
  const client = new QueryClient()
  return [client.setQueryData(['a'], first), client.setQueryData(['a'], second)]
}

const rows = (make: (id: number) => object) => Array.from({ length: 100 }, (_, id) => make(id))
const kept = (before: unknown[], after: unknown[]) =>
  after.filter((row) => before.includes(row)).length

describe('row identity', () => {
  const task = (id: number) => ({ id, tags: ['a'], due: new Date(id) })

  test('survives a row being prepended, and equal Dates', () => {
    const [before, after] = writeTwice(rows(task), [task(-1), ...rows(task)])
    expect(kept(before, after)).toBe(100)
  })

  test('survives reordering, while a changed row keeps its unchanged parts', () => {
    const next = rows(task).reverse()
    next[0] = { ...task(99), due: new Date(5000) }
    const [before, after] = writeTwice(rows(task), next)
    expect(after).toEqual(next)
    expect(kept(before, after)).toBe(99)
    expect(after[0].tags).toBe(before[99].tags)
  })

  test('survives a move for rows with no id that are the same objects', () => {
    const first = rows((n) => ({ n }))
    expect(kept(...writeTwice(first, [{ n: -1 }, ...first]))).toBe(100)
  })
})

describe('only deeply equal values are shared', () => {
  const symbol = Symbol()
  test.each([
    ['an undefined field and a missing one', { a: undefined }, { b: undefined }],
    ['zeros of both signs', { a: 0 }, { a: -0 }],
    ['an array and an object', { a: [] }, { a: {} }],
    [
      'arrays with extra fields',
      Object.assign([1], { total: 1 }),
      Object.assign([1], { total: 2 }),
    ],
    ['symbol fields', { [symbol]: 1 }, { [symbol]: 2 }],
    [
      'Dates with a zone',
      Object.assign(new Date(0), { zone: 'a' }),
      Object.assign(new Date(0), { zone: 'b' }),
    ],
    ['Maps', new Map([[1, 1]]), new Map([[1, 2]])],
    ['an inherited field and an own one', { a: 1 }, { toString: Object.prototype.toString }],
  ])('%s', (_, previous, next) => {
    const shared = replaceEqualDeep(previous, next)
    expect(shared).not.toBe(previous)
    expect(shared).toEqual(next)
  })

  test('for any two values', () => {
    const value = fc.anything({
      key: fc.constantFrom('id', 'a', '__proto__'),
      values: [fc.constantFrom(0, 1, null, undefined, NaN)],
      withDate: true,
      withSparseArray: true,
      maxKeys: 3,
    })
    const property = fc.property(value, fc.clone(value, 2), (previous, [next, untouched]) => {
      expect(replaceEqualDeep(previous, next)).toEqual(untouched)
      expect(next).toEqual(untouched)
    })
    fc.assert(property, { seed: 1, numRuns: 3000 })
  })
})

describe('cyclic or deep data is stored promptly and intact', () => {
  const family = (children: number) => {
    const parent = { same: { a: 1 }, children: [] as object[] }
    for (let id = 0; id < children; id++) parent.children.push({ id, parent })
    return parent
  }

  test.each([2, 0])('children that point back, over a parent with %i', (count) => {
    const [, stored] = writeTwice(family(count), family(2))
    expect(stored.children.map((child: any) => child.parent === stored)).toEqual([true, true])
  })

  test('a chain of 100,000 links', () => {
    const chain = () => Array.from({ length: 100_000 }).reduce((next) => ({ next }), null)
    const second = chain()
    expect(writeTwice(chain(), second)[1] === second).toBe(true)
  })

  test('a part that is reached by 2^60 paths', () => {
    const ladder = () =>
      Array.from({ length: 60 }).reduce((next) => ({ left: next, right: next }), {})
    const [before, after] = writeTwice(ladder(), ladder())
    expect(after === before).toBe(true)
  })
})

test('__proto__ in data stays an own field', () => {
  const parse = (n: number) => JSON.parse(`{"__proto__":{"x":1},"n":${n}}`)
  for (const first of [parse(1), { n: 1 }]) {
    const [, stored] = writeTwice(first, parse(2))
    expect(JSON.stringify(stored)).toBe('{"__proto__":{"x":1},"n":2}')
    expect(stored.x).toBeUndefined()
  }
})

test('structuralSharing can be turned off, or replaced', () => {
  const client = new QueryClient()
  client.setQueryDefaults(['off'], { structuralSharing: false })
  client.setQueryDefaults(['own'], { structuralSharing: (old, next) => [old, next] })
  expect(client.setQueryData(['off'], {})).not.toBe(client.setQueryData(['off'], {}))
  client.setQueryData(['own'], 1)
  expect(client.setQueryData(['own'], 2)).toEqual([[undefined, 1], 2])
})
