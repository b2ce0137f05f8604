// npm run bench [-- group …] [--rounds=4] [--chromium]
import { deepStrictEqual } from 'node:assert'
import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { measuringProgram } from './bundle.js'
import { inChromium, inNode } from './hosts.js'
import { sizeRows } from './size.js'

const core = (repeats) => ({ suite: 'core', name: 'query-core', repeats })
const binding = (suite, repeats) => ({ suite, name: `${suite}-query`, repeats })

/** Each group is an export of its suite, and runs in a process of its own. */
const GROUPS = {
  everyday: core(7),
  more: core(7),
  filters: core(1),
  scale: core(2),
  writes: { suite: 'writes', name: 'query-core', repeats: 3, peerSuite: 'peerWrites' },
  entityWrites: { suite: 'entities', name: 'query-core', repeats: 3, peerSuite: 'peerWrites' },
  entities: {
    suite: 'entities',
    name: 'query-core',
    repeats: 1,
    hasNoPeer: true,
    rivals: {
      'TanStack DB': 'dbEntities',
      "Apollo's cache": 'apolloEntities',
      normy: 'normyEntities',
    },
  },
  queue: { suite: 'queue', name: 'query-core', repeats: 2, hasNoPeer: true },
  live: { suite: 'live', name: 'query-core', repeats: 3, hasNoPeer: true, rivals: {} },
  storage: {
    suite: 'storage',
    name: 'query-core',
    repeats: 2,
    peerSuite: 'peerStorage',
    needsChromium: true,
  },
  react: binding('react', 5),
  vue: binding('vue', 3),
  svelte: binding('svelte', 3),
  solid: binding('solid', 3),
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '4' }, chromium: { type: 'boolean' } },
})
const groups = positionals.length ? positionals : Object.keys(GROUPS)
if (!groups.every((group) => group in GROUPS) || !(flags.rounds >= 1)) {
  console.error(
    `Give --rounds as 1 or more, and any of these groups: ${Object.keys(GROUPS).join(', ')}.`,
  )
  process.exit(2)
}

const programFor = (group, library, suite = GROUPS[group].suite) =>
  measuringProgram(suite, group, library, GROUPS[group].repeats)

async function runGroup(group) {
  const { name, peerSuite, needsChromium, hasNoPeer, rivals = {} } = GROUPS[group]
  const programs = {
    freshet: await programFor(group, `@freshet/${name}`),
    ...(!hasNoPeer && { peer: await programFor(group, `@tanstack/${name}`, peerSuite) }),
    ...(group === 'react' && { swr: await programFor(group, 'swr', 'swr') }),
  }
  for (const [rival, suite] of Object.entries(rivals))
    programs[rival] = await programFor(group, rival, suite)
  const runs = {}
  for (let round = 0; round < flags.rounds; round++) {
    const order = Object.keys(programs)
    for (const library of round % 2 ? order.reverse() : order) {
      const run = flags.chromium || needsChromium ? inChromium : inNode
      ;(runs[library] ??= []).push(await run(programs[library], name !== 'query-core'))
    }
  }
  return runs
}

const format = (figure) => figure.toLocaleString('en', { maximumSignificantDigits: 3 })

function printTable(columns, rows) {
  const lines = [columns, columns.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`)
  console.log(`\n${lines.join('\n')}`)
}

function summarize(runs, name) {
  const figures = runs.map((run) => run[name].figure)
  const best = Math.min(...figures)
  return {
    best,
    text: `${format(best)} (+${Math.round((Math.max(...figures) / best - 1) * 100)}%)`,
  }
}

/** How the cost of a queue grows from 1,000 writes to 10,000, without the copying of its list. */
function printGrowth(runs) {
  const rows = ['queue', 'restore', 'send'].map((step) => {
    const [small, large] = [1000, 10_000].map((count) => {
      const name = `${step} ${count}`
      for (const run of runs) deepStrictEqual(run[name].check, count, `"${name}" lost writes`)
      const { best, text } = summarize(runs, name)
      const copying = runs[0][`${name}, copying`] ? summarize(runs, `${name}, copying`).best : 0
      return { cells: [text, format(copying)], rest: best - copying }
    })
    return [step, ...small.cells, ...large.cells, format(large.rest / small.rest)]
  })
  printTable(
    [
      'Durable creates',
      '1,000',
      'Of that, copying',
      '10,000',
      'Of that, copying',
      'Growth of the rest',
    ],
    rows,
  )
}

function checkAgreement(runs, name) {
  for (const run of Object.values(runs)
    .flat()
    .filter((each) => name in each))
    deepStrictEqual(
      run[name].check,
      runs.freshet[0][name].check,
      `The libraries disagree on "${name}"`,
    )
}

function printRivals(runs) {
  const rows = Object.keys(runs.freshet[0]).map((name) => {
    checkAgreement(runs, name)
    return [
      name,
      ...Object.values(runs).map((each) => (each[0][name] ? summarize(each, name).text : '')),
    ]
  })
  printTable(['Work', 'Freshet', ...Object.keys(runs).slice(1)], rows)
}

console.log(
  `${flags.chromium ? 'Chromium' : `Node ${process.version}`}, ${cpus().length} × ${cpus()[0].model}`,
)
console.log(
  `Best of ${flags.rounds} processes, in ms unless stated, and how much worse the worst was.`,
)
for (const group of groups) {
  const runs = await runGroup(group)
  if (group === 'queue') {
    printGrowth(runs.freshet)
    continue
  }
  if (GROUPS[group].rivals) {
    printRivals(runs)
    continue
  }
  const columns = [
    'Work',
    'Freshet',
    'TanStack Query',
    'Times better',
    ...(runs.swr ? ['SWR'] : []),
  ]
  const rows = []
  const ratios = []
  for (const name of Object.keys(runs.freshet[0])) {
    checkAgreement(runs, name)
    const [ours, peer, swr] = Object.values(runs).map((each) => summarize(each, name))
    ratios.push(peer.best / ours.best)
    rows.push([name, ours.text, peer.text, format(ratios.at(-1)), ...(swr ? [swr.text] : [])])
  }
  if (group === 'everyday') {
    rows.push([
      'geometric mean',
      '',
      '',
      format(ratios.reduce((a, b) => a * b) ** (1 / ratios.length)),
    ])
  }
  printTable(columns, rows)
}
printTable(['Gzipped bytes', 'Freshet', 'TanStack Query', 'SWR'], await sizeRows())
