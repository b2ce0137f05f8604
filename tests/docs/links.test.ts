import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { anchorsOf, parsePage, readManual, readPage, root, type Page } from './pages'

function faultOf(page: Page, href: string): string | undefined {
  if (/^[a-z]+:/.test(href)) return undefined
  const [file, anchor] = decodeURI(href).split('#')
  const path = file ? join(dirname(page.path), file) : page.path
  if (file && !existsSync(join(root, path))) return 'no such file'
  if (!anchor || !path.endsWith('.md')) return undefined
  return anchorsOf(file ? readPage(path) : page).includes(anchor) ? undefined : 'no such heading'
}

const brokenLinks = (page: Page) =>
  page.tokens.flatMap((token) => {
    if (token.type !== 'link' && token.type !== 'image') return []
    const fault = faultOf(page, token.href)
    return fault ? [`${page.path}:${token.line}: ${token.href}: ${fault}`] : []
  })

test('every relative link leads to a file, and to a heading in it', () => {
  expect(readManual().flatMap(brokenLinks)).toEqual([])
})

test('a broken link is named by its page and line', () => {
  const text = [
    '# A `good` one',
    '[here](#a-good-one), [there](react.md#quick-start),',
    '[gone](gone.md), ![gone](gone.png)',
    '',
    '| Cell |',
    '| - |',
    '| [gone](react.md#gone), [gone](#gone) |',
  ].join('\n')
  expect(brokenLinks(parsePage('docs/made-up.md', text))).toEqual([
    'docs/made-up.md:3: gone.md: no such file',
    'docs/made-up.md:3: gone.png: no such file',
    'docs/made-up.md:7: react.md#gone: no such heading',
    'docs/made-up.md:7: #gone: no such heading',
  ])
})
