/** Runs each case `repeats` times, and gives its best figure and what it computed. */
export async function measure(cases, repeats) {
  const results = {}
  for (const [name, setUp] of Object.entries(cases)) {
    for (let i = 0; i < repeats; i++) {
      const work = await setUp()
      globalThis.gc()
      const { figure, check } = await (work.measure ?? (() => time(work.run)))()
      await work.end?.()
      await new Promise((resolve) => setTimeout(resolve))
      results[name] = { figure: Math.min(figure, results[name]?.figure ?? Infinity), check }
    }
  }
  return results
}

async function time(run) {
  const start = performance.now()
  const check = await run()
  return { figure: performance.now() - start, check }
}
