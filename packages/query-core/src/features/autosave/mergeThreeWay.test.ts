import fc from 'fast-check'
import { expect, test } from 'vitest'
import { mergeThreeWay } from '../../index'

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<unknown>(0, 1, 'a', null, [1], [2]),
    fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), tie('value'), { noNullPrototype: true }),
    fc.uniqueArray(fc.record({ id: fc.nat(4), v: tie('value') }, { noNullPrototype: true }), {
      selector: ({ id }) => id,
    }),
  ),
}))
const holds = (property: any) => fc.assert(property, { seed: 1, numRuns: 2000 })

test('a side that changed nothing yields, and equal changes count once', () => {
  holds(
    fc.property(fc.clone(value, 2), fc.clone(value, 2), ([base, unchanged], [changed, same]) => {
      expect(mergeThreeWay(unchanged, changed, base)).toEqual(changed)
      expect(mergeThreeWay(changed, unchanged, base)).toEqual(changed)
      expect(mergeThreeWay(same, changed, base)).toEqual(changed)
    }),
  )
})

test('changes to different fields all survive, and no input is altered', () => {
  holds(
    fc.property(fc.clone(fc.tuple(value, value, value, value), 2), ([parts, untouched]) => {
      const [a, b, theirs, ours] = parts
      expect(mergeThreeWay({ a: theirs, b }, { a, b: ours }, { a, b })).toEqual({
        a: theirs,
        b: ours,
      })
      mergeThreeWay(theirs, ours, a)
      expect(parts).toEqual(untouched)
    }),
  )
})

test('each item of a list is the local one if that side changed it, and otherwise the remote one', () => {
  const list = fc.uniqueArray(fc.record({ id: fc.nat(5), v: fc.nat(2) }), {
    selector: ({ id }) => id,
  })
  holds(
    fc.property(list, list, list, (remote, local, base) => {
      const merged = mergeThreeWay(remote, local, base)
      expect(new Set(merged.map(({ id }) => id)).size).toBe(merged.length)
      for (let id = 0; id <= 5; id++) {
        const [theirs, ours, before, after] = [remote, local, base, merged].map(
          (items) => items.find((item) => item.id === id)?.v,
        )
        expect(after).toBe(ours === before ? theirs : ours)
      }
    }),
  )
})

test.each([
  ['both add', 'xab', 'aby', 'ab', 'xaby'],
  ['one moves and the other adds', 'axbc', 'cab', 'abc', 'caxb'],
  ['the remote side moves', 'cba', 'abyc', 'abc', 'cbya'],
  ['both move', 'bac', 'acb', 'abc', 'acb'],
])('the order of a list when %s', (_, remote, local, base, merged) => {
  const list = (ids: string) => [...ids].map((id) => ({ id }))
  expect(mergeThreeWay(list(remote), list(local), list(base))).toEqual(list(merged))
})

test('with no base, the local fields join the remote ones, and __proto__ stays a field', () => {
  const merged = mergeThreeWay(JSON.parse('{"a":1,"b":1,"__proto__":{"x":1}}'), { b: 2 }, undefined)
  expect(JSON.stringify(merged)).toBe('{"b":2,"a":1,"__proto__":{"x":1}}')
})
