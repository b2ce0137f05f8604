// node benchmarks/devtools.js, after the packages are built
import { compare } from './compare.js'
import { GROUPS } from './groups.js'
import { geometricMean, median } from './statistics.js'
import { format, markdownTable, tableOf } from './tables.js'

const group = { ...GROUPS.everyday, host: 'chromium' }

const { rows } = await compare('everyday', {
  ...group,
  sides: { bare: ['core', '@freshet/query-core'], closed: ['core', './suites/inspectedCore.js'] },
})
const figures = Object.entries(rows).map(([name, row]) => {
  const [bare, closed] = [median(row.bare), median(row.closed)]
  return [name, bare, closed, closed / bare]
})
console.log(
  markdownTable(
    ['Work', 'No devtools', 'Closed', 'Ratio'],
    [
      ...figures.map(([name, ...cells]) => [name, ...cells.map((cell) => format(cell))]),
      ['geometric mean', '', '', format(geometricMean(figures.map((row) => row.at(-1))))],
    ],
  ),
)

const open = await compare('openPanel', {
  ...group,
  warmUps: 1,
  repeats: 1,
  sides: { 'With the panel open, until it is laid out': ['openPanel', '@freshet/query-core'] },
})
console.log(`\n${tableOf('openPanel', open)}`)
