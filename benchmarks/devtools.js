// node benchmarks/devtools.js [--rounds=4], after the packages are built
import { deepStrictEqual } from 'node:assert'
import { parseArgs } from 'node:util'
import { measuringProgram } from './bundle.js'
import { inChromium } from './hosts.js'

const { rounds } = parseArgs({ options: { rounds: { type: 'string', default: '4' } } }).values

const programs = [
  await measuringProgram('core', 'everyday', '@freshet/query-core', 7),
  await measuringProgram('core', 'everyday', './suites/inspectedCore.js', 7),
  await measuringProgram('openPanel', 'openPanel', '@freshet/query-core', 2),
]
const runs = programs.map(() => [])
for (let round = 0; round < rounds; round++) {
  for (const index of round % 2 ? [1, 0, 2] : [0, 1, 2])
    runs[index].push(await inChromium(programs[index]))
}

const [bare, closed, open] = runs
const best = (each, name) => Math.min(...each.map((run) => run[name].figure))
const printRow = (...cells) =>
  console.log(
    `| ${cells.map((cell) => cell.toLocaleString('en', { maximumSignificantDigits: 3 })).join(' | ')} |`,
  )

console.log(`Chromium, best of ${rounds} processes, in ms.\n`)
printRow('Work', 'No devtools', 'Closed', 'Ratio')
printRow('---', '---', '---', '---')
const ratios = Object.keys(bare[0]).map((name) => {
  deepStrictEqual(closed[0][name].check, bare[0][name].check, `The devtools change "${name}"`)
  const ratio = best(closed, name) / best(bare, name)
  printRow(name, best(bare, name), best(closed, name), ratio)
  return ratio
})
printRow('geometric mean', '', '', ratios.reduce((a, b) => a * b) ** (1 / ratios.length))

console.log()
printRow('With the panel open', 'Until it is laid out')
printRow('---', '---')
for (const name of Object.keys(open[0])) printRow(name, best(open, name))
