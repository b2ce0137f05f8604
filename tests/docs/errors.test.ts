import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { readPage, root, rowNamesOf } from './pages'

/** These only become the middle of a message that the page does list, or a `PersistError`'s cause. */
const WRAPPED = /parseState\.ts|query-persist/
/** The panel catches these, and shows them beside the value that is being edited. */
const SHOWN_IN_PANEL = 'query-devtools/src/panel/'

const sources = readdirSync(join(root, 'packages')).flatMap((name) => {
  const folder = join('packages', name, 'src')
  return readdirSync(join(root, folder), { recursive: true, encoding: 'utf8' })
    .filter((path) => /\.tsx?$/.test(path) && !path.includes('.test.'))
    .map((path) => join(folder, path))
    .map((path) => ({ path, text: readFileSync(join(root, path), 'utf8') }))
})

/** The messages that a file throws, as they are written there. */
function thrownBy({ path, text }: (typeof sources)[number]): string[] {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest)
  const messages: string[] = []
  const visit = (node: ts.Node): void => {
    if (ts.isThrowStatement(node) && ts.isNewExpression(node.expression)) {
      const [message] = node.expression.arguments ?? []
      const isWrapped = WRAPPED.test(path) && node.expression.expression.getText(source) === 'Error'
      if (message && !ts.isIdentifier(message) && !isWrapped) messages.push(message.getText(source))
    }
    node.forEachChild(visit)
  }
  visit(source)
  return messages
}

const listed = rowNamesOf(readPage('docs/errors.md')).map(({ name }) => name)
const isIn = (text: string, entry: string) => entry.split('…').every((part) => text.includes(part))

test('every error that the packages throw is on the page', () => {
  const thrown = sources.filter(({ path }) => !path.includes(SHOWN_IN_PANEL)).flatMap(thrownBy)
  expect(thrown).toContain(`'No mutationFn found'`)
  expect(thrown.filter((message) => !listed.some((entry) => isIn(message, entry)))).toEqual([])
})

test('every message on the page is in the source', () => {
  expect(listed.filter((entry) => !sources.some(({ text }) => isIn(text, entry)))).toEqual([])
})
