import { parse, stringify } from 'devalue'
import { expect, test } from 'vitest'
import { plainParse } from './plainParse'

test.each(
  [
    { rows: [{ id: 1, tags: ['Date', 'b'], none: null, gone: undefined }], at: new Date(5) },
    [[], {}, '', 0, false, [undefined], ['Set']],
    [NaN, -0, { far: Infinity }],
    { deep: [new Map([[1, new Set([2n])]])], at: new Date(5) },
    { sparse: Object.assign([], { 2: 1 }), bare: Object.create(null), invalid: new Date(NaN) },
    'text',
    null,
    undefined,
  ].map((value) => [value]),
)('sample %# comes back as devalue would give it', (value) => {
  const text = stringify(value)
  expect(plainParse(text)).toStrictEqual(parse(text))
})

test('shared parts and cycles keep their identity', () => {
  const shared = [new Date(1)]
  const cyclic = { shared, again: shared, self: {} }
  cyclic.self = cyclic
  const parsed = plainParse(stringify(cyclic))
  expect(parsed.self).toBe(parsed)
  expect(parsed.again).toBe(parsed.shared)
})

test.each([
  '[]',
  '{}',
  '[{"a":5}]',
  '[{"a":"length"}]',
  '[[0,{}]]',
  '[{"__proto__":1},{}]',
  '[{"a"',
])('the damaged text %s is refused', (text) => expect(() => plainParse(text)).toThrow())
