// npm run bench -- [headline | group …] [--save] [--only=text] [--processes=7] [--host=chromium]
import { parseArgs } from 'node:util'
import { compare } from './compare.js'
import { GROUPS, HEADLINE } from './groups.js'
import { HOSTS } from './hosts.js'
import { saveResult } from './results.js'
import { tableOf } from './tables.js'

function refuse(message) {
  console.error(message)
  process.exit(2)
}

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    save: { type: 'boolean' },
    only: { type: 'string' },
    processes: { type: 'string' },
    host: { type: 'string' },
  },
})
const names = positionals.length
  ? positionals.flatMap((name) => (name === 'headline' ? HEADLINE : name))
  : Object.keys(GROUPS)
if (!names.every((name) => Object.hasOwn(GROUPS, name)))
  refuse(`Give headline, or any of these groups: ${Object.keys(GROUPS).join(', ')}.`)
if (flags.processes && !/^[1-9]\d*$/.test(flags.processes))
  refuse('Give --processes as a whole number, 1 or more.')
if (flags.host && !Object.hasOwn(HOSTS, flags.host)) refuse('Give --host as node or chromium.')
if (flags.save && (flags.only || flags.host))
  refuse('--save takes whole groups on their own hosts. Leave out --only and --host.')

for (const name of names) {
  const group = GROUPS[name]
  const started = performance.now()
  const result = await compare(
    name,
    {
      ...group,
      host: flags.host ?? group.host,
      processes: Number(flags.processes ?? 0),
      needsDom: group.host === 'chromium',
    },
    (row) => row.includes(flags.only ?? ''),
  )
  if (!result.control) refuse(`No row of ${name} has "${flags.only}" in its name.`)
  console.log(`\n${name}, in ${Math.round((performance.now() - started) / 1000)} s\n`)
  console.log(tableOf(name, result))
  if (flags.save) await saveResult(name, result)
}
if (flags.save) await import('./report.js')
