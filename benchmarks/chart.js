// The chart of docs/performance.md: how many times as fast as the peer, on a logarithmic axis.
import { PEER } from './groups.js'
import { format, timesBetter } from './tables.js'

/** Each section's title, and its groups with the rows to show. */
const SECTIONS = {
  'Everyday work, on 10,000 queries': { everyday: /./, queryLists: /./ },
  'Invalidate one query of 10,000': { invalidation: /10,000/ },
  Components: { react: /./, vue: /./ },
  Storage: { storage: /5,000/ },
}

const WIDTH = 760
const LINE = 22
const [LEFT, RIGHT, TOP] = [320, WIDTH - 120, 64]

// The chart has a background of its own, as a site's theme may differ from the system's.
const STYLE = `
  svg { --back: #fff; --text: #1f2328; --faint: #59636e; --grid: #d8dee4; --win: #0969da; --loss: #bc4c00 }
  @media (prefers-color-scheme: dark) {
    svg { --back: #0d1117; --text: #e6edf3; --faint: #9198a1; --grid: #30363d; --win: #4493f8; --loss: #f0883e }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--text) }
  .back { fill: var(--back) } .faint { fill: var(--faint) } .title { font-weight: 600 }
  .figure { stroke: var(--back); stroke-width: 4; paint-order: stroke }
  .grid { stroke: var(--grid) } .level { stroke: var(--faint) }
  .win { fill: var(--win) } .loss { fill: var(--loss) }`

const escape = (text) => text.replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
const text = (x, y, content, attributes = '') =>
  `<text x="${x}" y="${y}" ${attributes}>${escape(content)}</text>`

const aside = (y, content) => text(WIDTH - 16, y, content, 'class="faint" text-anchor="end"')

const labelOf = (group, name) =>
  (group === 'react' ? 'React: ' : '') +
  name.replace(/, 10,000 queries \(µs\)| with equal options/, '')

function barsOf(groups, results) {
  return Object.entries(groups).flatMap(([group, shown]) =>
    Object.entries(results[group]?.rows ?? {})
      .filter(([name, row]) => shown.test(name) && row[PEER])
      .map(([name, row]) => ({
        label: labelOf(group, name),
        ratio: timesBetter(row),
        firstRun: results[group].firstRuns?.[name],
      })),
  )
}

export function chartOf(results) {
  const sections = Object.entries(SECTIONS)
    .map(([title, groups]) => ({ title, bars: barsOf(groups, results) }))
    .filter(({ bars }) => bars.length)
  const ratios = sections.flatMap(({ bars }) => bars.map(({ ratio }) => ratio))
  const [least, most] = [Math.min(...ratios, 0.8), Math.max(...ratios, 10)]
  const xOf = (ratio) =>
    Math.round(LEFT + ((RIGHT - LEFT) * Math.log(ratio / least)) / Math.log(most / least))

  const marks = []
  let y = TOP
  for (const { title, bars } of sections) {
    marks.push(text(16, (y += LINE), title, 'class="title"'))
    for (const { label, ratio, firstRun } of bars) {
      const [from, to] = [xOf(Math.min(ratio, 1)), xOf(Math.max(ratio, 1))]
      marks.push(
        text(28, (y += LINE), label),
        `<rect x="${from}" y="${y - 11}" width="${to - from}" height="13" class="${ratio < 1 ? 'loss' : 'win'}"/>`,
        text(to + 6, y, `${format(ratio, 2)}×`, 'class="figure"'),
      )
      if (firstRun) marks.push(aside(y, `${format(timesBetter(firstRun), 2)}×`))
    }
    y += LINE / 2
  }
  const axis = [0.1, 1, 10, 100, 1000, 10_000]
    .filter((tick) => tick >= least && tick <= most)
    .flatMap((tick) => [
      `<path d="M${xOf(tick)} ${TOP + 6}V${y}" class="${tick === 1 ? 'level' : 'grid'}"/>`,
      text(xOf(tick), TOP, `${format(tick)}×`, 'class="faint" text-anchor="middle"'),
    ])
  const heading = `How many times as fast as ${PEER}`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 12}" viewBox="0 0 ${WIDTH} ${y + 12}" role="img">`,
    `<title>${heading}</title>`,
    `<style>${STYLE}\n</style>`,
    '<rect width="100%" height="100%" rx="6" class="back"/>',
    text(16, 28, heading, 'class="title" style="font-size: 16px"'),
    aside(28, 'Medians, on a logarithmic axis. 1× is level.'),
    aside(TOP, 'First run'),
    ...axis,
    ...marks,
    '</svg>\n',
  ].join('\n')
}
