import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { inject } from 'vitest'
import { checkout } from '../../../scripts/packages.js'
import { shell } from './shell'

export const tarballs = join(inject('scratch'), 'tarballs')

export function emptyProject(name: string) {
  const folder = join(inject('scratch'), name)
  mkdirSync(folder)
  return folder
}

/** A copy of one of the apps, outside the checkout, with the tarballs in its vendor/. */
export function projectFrom(app: string, name = app) {
  const folder = emptyProject(name)
  cpSync(join(import.meta.dirname, '../apps', app), folder, { recursive: true, dereference: true })
  cpSync(tarballs, join(folder, 'vendor'), { recursive: true })
  return folder
}

/** A new repository whose one commit is the checkout as it is now, with nothing built. */
export async function copyOfRepository(name: string) {
  const folder = emptyProject(name)
  const files = await shell(checkout, 'git ls-files -z --cached --others --exclude-standard')
  for (const file of files.split('\0')) {
    if (file && existsSync(join(checkout, file))) cpSync(join(checkout, file), join(folder, file))
  }
  await shell(
    folder,
    `git init --quiet --initial-branch main
     git add --all
     git -c user.name=test -c user.email=test@localhost -c commit.gpgsign=false commit -qm Copy`,
  )
  return folder
}

function blocksUnder(page: string, heading: string, language: string) {
  const text = readFileSync(join(checkout, 'docs', page), 'utf8')
  const section = text.split(/^##+ /m).find((part) => part.startsWith(`${heading}\n`)) ?? ''
  const blocks = [...section.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms'))]
  if (!blocks.length) throw new Error(`docs/${page} has no ${language} block under "${heading}".`)
  return blocks.map(([, code]) => code)
}

/** The code blocks in one language that a page of the docs has directly under a heading. */
export const documented = (page: string, heading: string, language: string) =>
  blocksUnder(page, heading, language).join('')

/** Saves each code block under a heading whose first line is a comment with a path. */
export function saveDocumentedFiles(page: string, heading: string, folder: string) {
  for (const code of blocksUnder(page, heading, '\\w+')) {
    const path = /^(?:\/\/|<!--) ([\w+/-]+\.\w+)( -->)?\n/.exec(code)?.[1]
    if (!path) continue
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), code)
  }
}
