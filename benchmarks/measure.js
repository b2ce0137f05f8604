import { median } from './statistics.js'

/**
 * Gives the figure of a case's first run, the median of those after the warm-ups, and what it
 * computed. While the compiler is at work, each run takes about half as long as the one before.
 */
export async function measure(setUp, { warmUps, repeats }) {
  const runs = []
  while (runs.length < warmUps + repeats) {
    const work = await setUp()
    // A full collection between runs would find no object of the library's classes alive, as never
    // happens in an app, and drop the code compiled for them. Two minor ones empty the young heap.
    if (runs.length) for (let i = 0; i < 2; i++) globalThis.gc({ type: 'minor' })
    else globalThis.gc()
    runs.push(await (work.measure ?? (() => time(work.run)))())
    await work.end?.()
    await new Promise((resolve) => setTimeout(resolve))
  }
  const figures = runs.map((run) => run.figure)
  return { cold: figures[0], figure: median(figures.slice(warmUps)), check: runs.at(-1).check }
}

async function time(run) {
  const start = performance.now()
  const check = await run()
  return { figure: performance.now() - start, check }
}
