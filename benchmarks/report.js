// node benchmarks/report.js, after the packages are built
// Draws the chart from results.json, and fills each <!-- bench:name -->…<!-- /bench --> of the docs.
import { readFile, writeFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { format as prettify, resolveConfig } from 'prettier'
import { chartOf } from './chart.js'
import { GROUPS } from './groups.js'
import { readResults } from './results.js'
import { headlineSizes, likeForLikeTable, sizeTable } from './sizeTable.js'
import { format, meanOf, tableOf, timesBetter } from './tables.js'

const pathOf = (file) => fileURLToPath(new URL(`../${file}`, import.meta.url))
const results = await readResults()

/** The least of the ratios in the rows that fit `pattern`. */
function times(group, pattern, runs = 'rows') {
  const rows = Object.entries(results[group][runs]).filter(([name]) => pattern.test(name))
  if (!rows.length) throw new Error(`No row of "${group}" fits ${pattern}. Update report.js.`)
  return format(Math.min(...rows.map(([, row]) => timesBetter(row))), 2)
}

const block = (markdown) => `\n\n${markdown}\n\n`
const FILLINGS = {
  // A table stays as it is until its group has been saved.
  ...Object.fromEntries(
    Object.keys(GROUPS).map((group) => [
      group,
      () => results[group] && block(tableOf(group, results[group])),
    ]),
  ),
  ...Object.fromEntries((await headlineSizes()).map(([name, size]) => [name, () => size])),
  size: async () => block(await sizeTable()),
  likeForLike: async () => block(await likeForLikeTable()),
  machine: () => [...new Set(Object.values(results).map(({ machine }) => machine))].join(' and '),
  everydayTimes: () => format(meanOf(results.everyday.rows), 2),
  invalidationTimes: () => times('invalidation', /10,000/),
  mountTimes: () => times('react', /^mount/),
  firstMountTimes: () => times('react', /^mount/, 'firstRuns'),
  spinnerTimes: () => times('react', /spinner/),
}

async function fill(file) {
  const filepath = pathOf(file)
  let page = await readFile(filepath, 'utf8')
  for (const [whole, name, before] of page.matchAll(
    /<!-- bench:(\w+) -->(.*?)<!-- \/bench -->/gs,
  )) {
    if (!FILLINGS[name])
      throw new Error(`${file} asks for "${name}", which report.js does not have.`)
    const filled = `<!-- bench:${name} -->${(await FILLINGS[name]()) ?? before}<!-- /bench -->`
    page = page.replace(whole, () => filled)
  }
  await writeFile(filepath, await prettify(page, { ...(await resolveConfig(filepath)), filepath }))
}

await writeFile(pathOf('docs/performance.svg'), chartOf(results))
await fill('docs/performance.md')
await fill('README.md')
