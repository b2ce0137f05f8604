import GithubSlugger from 'github-slugger'
import { Marked, type MarkedToken } from 'marked'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('../..', import.meta.url))

export interface Page {
  /** From the root of the repository. */
  path: string
  /** Every token, nested ones included, with the line that it starts on. */
  tokens: Array<MarkedToken & { line: number }>
}

export const countLines = (text: string): number => text.split('\n').length - 1

export function parsePage(path: string, text: string): Page {
  const marked = new Marked()
  const tokens: Page['tokens'] = []
  let offset = 0
  for (const block of marked.lexer(text)) {
    const start = text.indexOf(block.raw, offset)
    offset = start + block.raw.length
    void marked.walkTokens([block], (token) => {
      // A nested token has lost its indentation, so only its first line can be found.
      const within = Math.max(block.raw.indexOf(token.raw.split('\n')[0]!), 0)
      tokens.push({
        ...(token as MarkedToken),
        line: countLines(text.slice(0, start + within)) + 1,
      })
    })
  }
  return { path, tokens }
}

export const readPage = (path: string): Page =>
  parsePage(path, readFileSync(join(root, path), 'utf8'))

const pathsIn = (folder: string): string[] =>
  readdirSync(join(root, folder)).map((name) => `${folder}/${name}`)

export const readManual = (): Page[] =>
  [
    'README.md',
    'CONTRIBUTING.md',
    ...pathsIn('docs'),
    ...pathsIn('docs/recipes'),
    ...pathsIn('packages').map((folder) => `${folder}/README.md`),
  ]
    .filter((path) => path.endsWith('.md') && existsSync(join(root, path)))
    .map(readPage)

/** The anchors that GitHub gives a page's headings. */
export function anchorsOf({ tokens }: Page): string[] {
  const slugger = new GithubSlugger()
  return tokens.flatMap((token) => (token.type === 'heading' ? [slugger.slug(token.text)] : []))
}

/** The code spans in the first column of a page's tables, each with the heading above it. */
export function rowNamesOf({ tokens }: Page): Array<{ heading: string; name: string }> {
  let heading = ''
  return tokens.flatMap((token) => {
    if (token.type === 'heading') heading = token.text
    if (token.type !== 'table') return []
    return token.rows
      .flatMap(([cell]) => cell!.tokens)
      .flatMap((span) => (span.type === 'codespan' ? [{ heading, name: String(span.text) }] : []))
  })
}
