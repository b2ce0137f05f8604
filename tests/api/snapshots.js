import { join } from 'node:path'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'
import { entriesInOrder, homeOf, mentionedBy, statementsOf } from './entries.js'

export const snapshotFolder = join(import.meta.dirname, 'snapshots')

const printer = ts.createPrinter({ removeComments: true })

const declarationsOf = (symbol) =>
  statementsOf(symbol).map((node) =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, '')
      .replace(/^ *(#private|private (?!constructor).*);\n/gm, ''),
  )

function reExports(entry, home) {
  const isSame = (a) => (b) => a.name === b.name && a.symbol === b.symbol && a.isValue === b.isValue
  const taken = entry.exports.filter(({ symbol }) => homeOf(symbol) === home)
  // As with a real `export *`, an entry's own exports may take the place of a few.
  const hasAll =
    taken.length > home.exports.length / 2 &&
    home.exports.every(({ name }) => entry.exports.some((own) => own.name === name))
  const named = taken.filter((own) => !(hasAll && home.exports.some(isSame(own))))
  return [
    hasAll && `export * from '${home.specifier}'`,
    named.length > 0 && `export { ${named.map(exportSpecifier)} } from '${home.specifier}'`,
  ].filter(Boolean)
}

function exportSpecifier({ name, symbol, isValue }) {
  const isRenamed = name !== symbol.name
  return `${isValue ? '' : 'type '}${isRenamed ? `${symbol.name} as ` : ''}${name}`
}

function ownExport(exported, index, all) {
  const { name, symbol, isValue } = exported
  const isWhole = name === symbol.name && isValue === Boolean(symbol.flags & ts.SymbolFlags.Value)
  const declarations = declarationsOf(symbol)
  if (isWhole) return declarations.map((text) => `export ${text}`).join('\n')

  const isWrittenElsewhere = all.some(
    (other, at) =>
      at !== index && other.symbol === symbol && (at < index || other.name === symbol.name),
  )
  return [
    ...(isWrittenElsewhere ? [] : declarations),
    `export { ${exportSpecifier(exported)} }`,
  ].join('\n')
}

/** Changing one of these changes a signature too, though no entry exports it. */
function unexportedParts(exports, written) {
  const reached = new Set(exports.map(({ symbol }) => symbol))
  const parts = []
  for (const symbol of reached) {
    for (const part of mentionedBy(symbol)) {
      if (homeOf(part) || written.has(part) || !statementsOf(part).length) continue
      written.add(part)
      reached.add(part)
      parts.push(part)
    }
  }
  return parts
    .sort((a, b) => a.name.localeCompare(b.name, 'en'))
    .map((part) => declarationsOf(part).join('\n'))
}

const section = (title, blocks) =>
  blocks.length ? `## ${title}\n\n\`\`\`ts\n${blocks.join('\n\n')}\n\`\`\`\n\n` : ''

/** What each entry's snapshot should hold, by file name. */
export async function describeApi() {
  const written = new Set()
  const snapshots = {}
  for (const entry of entriesInOrder) {
    const own = entry.exports.filter(({ symbol }) => homeOf(symbol) === entry)
    const others = entriesInOrder.filter((other) => other !== entry)
    const page =
      `# ${entry.specifier}\n\nWritten by \`npm run api:update\`.\n\n` +
      section(
        'Re-exports',
        others.flatMap((home) => reExports(entry, home)),
      ) +
      section('Exports', own.map(ownExport)) +
      section('Not exported, but part of the signatures', unexportedParts(own, written))

    const file = `${entry.specifier.split('/').slice(1).join('.')}.md`
    const filepath = join(snapshotFolder, file)
    snapshots[file] = await format(page, { ...(await resolveConfig(filepath)), filepath })
  }
  return snapshots
}
