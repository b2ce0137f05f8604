import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { readPage, rowNamesOf } from './pages'
import { exportsOf, here, originalOf } from './program'
import { FRAMEWORKS } from './samples'

const packages = ['query-core', 'query-persist', ...FRAMEWORKS.map((name) => `${name}-query`)]
const { checker, exports } = exportsOf([
  join(here, 'optionTypes'),
  ...packages.map((name) => `@freshet/${name}`),
])
const [sections, ...published] = exports

const rows = rowNamesOf(readPage('docs/options.md')).map(({ heading, name }) => ({
  section: heading.replaceAll(' ', '').toLowerCase(),
  option: /\w+/.exec(name)![0],
}))

const membersOf = (symbol: ts.Symbol) => {
  const type = checker.getDeclaredTypeOfSymbol(originalOf(checker, symbol))
  return type.isUnion() ? type.types : [type]
}
const isPublic = (name: string) => !name.startsWith('_')

test.each(sections!.map((symbol) => [symbol.name, symbol] as const))(
  'the section on %s has the options of its types, and no others',
  (name, symbol) => {
    const options = membersOf(symbol).map((type) => (type as ts.StringLiteralType).value)
    const listed = rows.filter(({ section }) => section === name.toLowerCase())
    expect(new Set(listed.map(({ option }) => option))).toEqual(new Set(options.filter(isPublic)))
  },
)

test('no exported type of options has a field that the page lacks', () => {
  const isOurs = ({ declarations }: ts.Symbol) =>
    declarations?.some((node) => !node.getSourceFile().fileName.includes('node_modules'))
  const fields = published
    .flat()
    .filter(({ name }) => /(Options|Config|Filters|Init)$/.test(name))
    .flatMap((symbol) =>
      membersOf(symbol)
        .flatMap((type) => type.getProperties())
        .filter((field) => isOurs(field) && isPublic(field.name))
        .map((field) => ({ type: symbol.name, option: field.name })),
    )
  const listed = new Set(rows.map(({ option }) => option))
  expect(fields).toContainEqual({ type: 'PersistOptions', option: 'maxAge' })
  expect(fields.filter(({ option }) => !listed.has(option))).toEqual([])
})
