// Writes the manual's API reference, docs/api, from the built declarations: a page for each package.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { format } from 'prettier'
import ts from 'typescript'
import { commentOf, entriesInOrder, homeOf, statementsOf } from '../tests/api/entries.js'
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

const fenced = (code) => `\`\`\`ts\n${code.trim()}\n\`\`\``

function declarationOf(symbol) {
  const text = statementsOf(symbol)
    .map((node) => node.getText().replace(/^(export )?(declare )?/, 'declare '))
    .join('\n')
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
    `::: details Declaration\n${fenced(await declarationOf(symbol))}\n:::`,
  ].join('\n\n')
}

/** Names what an entry passes on, so that a search for a name finds each package that has it. */
function passedOn(entry) {
  const names = entry.exports.filter((each) => !isDescribedIn(entry)(each))
  return [...new Set(names.map(({ symbol }) => homeOf(symbol)))].map((home) => {
    const taken = names.filter(({ symbol }) => homeOf(symbol) === home)
    const link = `[\`${home.specifier}\`](${home.specifier.split('/')[1]}.md)`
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
