// Writes the manual's API reference, docs/api, from the built declarations: a page for each package.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import ts from 'typescript'
import {
  commentOf,
  entriesInOrder,
  homeOf,
  mentionedBy,
  statementsOf,
} from '../tests/api/entries.js'
import { checkout, packages } from './packages.js'

const folder = join(checkout, 'docs/api')

const KINDS = {
  'Functions and values': ({ isValue, symbol }) =>
    isValue && !(symbol.flags & ts.SymbolFlags.Class),
  Classes: ({ isValue, symbol }) => isValue && symbol.flags & ts.SymbolFlags.Class,
  Types: ({ isValue }) => !isValue,
}

/** Under another name, an export is worth an entry of its own. */
const isDescribedIn = (entry) => (exported) => {
  const home = homeOf(exported.symbol)
  return home === entry || !home.exports.some(({ name }) => name === exported.name)
}

const pageOf = ({ specifier }) => `${specifier.split('/')[1]}.md`

const fenced = (code) => `\`\`\`ts\n${code.trim()}\n\`\`\``

const isInterface = ({ flags }) => flags & ts.SymbolFlags.Interface

/** An interface, and those that it is made of and that have no entry of their own. */
function partsOf(symbol) {
  const parts = new Set([symbol])
  for (const part of parts) {
    if (!isInterface(part)) continue
    for (const other of mentionedBy(part))
      if (isInterface(other) && !homeOf(other)) parts.add(other)
  }
  return [...parts]
}

/** Links to the types that a declaration names. A package's page starts with its main entry. */
function linksOf(symbol) {
  const links = partsOf(symbol)
    .flatMap(mentionedBy)
    .filter((other) => other !== symbol && homeOf(other)?.specifier.split('/').length === 2)
    .map((other) => {
      const home = homeOf(other)
      const { name } = home.exports.find((each) => each.symbol === other)
      return `[${name}](${pageOf(home)}#${name.toLowerCase()})`
    })
  return [...new Set(links)].join(', ')
}

function declarationOf(symbol) {
  const text = partsOf(symbol)
    .flatMap(statementsOf)
    .map((node) => node.getText().replace(/^(export )?(declare )?/, 'declare '))
    .join('\n')
    // The bundler of declarations numbers a name that two files have.
    .replace(/(?<=\w)\$\d+\b/g, '')
    .replace(/^( *\/\*\*(?:[^*]|\*(?!\/))*\*\/\n)? *(#private|private |protected |_).*;\n/gm, '')
  const style = { parser: 'typescript', semi: false, singleQuote: true, printWidth: 90 }
  return format(text, style).then((code) => code.replace(/^declare /gm, ''))
}

const undescribed = []

async function describe({ name, symbol }, { specifier }) {
  const { summary, tags } = commentOf(symbol)
  if (!summary) undescribed.push(`${specifier}: ${name}`)
  const tagged = (wanted) => [
    ...new Set(tags.filter((tag) => tag.name === wanted).map(({ text }) => text)),
  ]
  return [
    `### ${name}`,
    summary,
    ...tagged('deprecated').map((advice) => `**Deprecated.** ${advice}`),
    ...tagged('example').map(fenced),
    `::: details Declaration\n${fenced(await declarationOf(symbol))}\n${linksOf(symbol)}\n:::`,
  ].join('\n\n')
}

/** Names what an entry passes on, so that a search for a name finds each package that has it. */
function passedOn(entry) {
  const names = entry.exports.filter((each) => !isDescribedIn(entry)(each))
  return [...new Set(names.map(({ symbol }) => homeOf(symbol)))].map((home) => {
    const taken = names.filter(({ symbol }) => homeOf(symbol) === home)
    const link = `[\`${home.specifier}\`](${pageOf(home)})`
    return taken.length > home.exports.length / 2 && taken.length > 20
      ? `It also has the exports of ${link}.`
      : `From ${link}: ${taken.map(({ name }) => `\`${name}\``).join(', ')}.`
  })
}

async function sectionOf(entry, isMain) {
  const own = entry.exports.filter(isDescribedIn(entry))
  const blocks = [...(isMain ? [] : [`## ${entry.specifier}`]), ...passedOn(entry)]
  for (const [kind, isOfKind] of Object.entries(KINDS)) {
    const exports = own.filter(isOfKind)
    if (isMain && exports.length) blocks.push(`## ${kind}`)
    for (const exported of exports) blocks.push(await describe(exported, entry))
  }
  return blocks
}

rmSync(folder, { recursive: true, force: true })
mkdirSync(folder)
for (const { name, shortName, entries, manifest } of packages) {
  const blocks = [`# ${name}`, `${manifest.description}.`]
  for (const entry of entriesInOrder.filter(({ specifier }) => entries.includes(specifier)))
    blocks.push(...(await sectionOf(entry, entry.specifier === name)))
  writeFileSync(join(folder, `${shortName}.md`), `${blocks.join('\n\n')}\n`)
}
if (undescribed.length) {
  console.error(
    `These exports have no summary. Give each a doc comment.\n${undescribed.join('\n')}`,
  )
  process.exitCode = 1
}
