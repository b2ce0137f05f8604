import { resolve } from 'node:path'
import { build as vite, type Rolldown } from 'vite'

/** The entry chunk and the lazy route's, of an app built by Vite. */
export async function chunksOf(binding: string, usual: string, lazy: string) {
  const from = `'@freshet/${binding}-query'`
  const files = {
    [resolve('tests/app.js')]:
      `import { ${usual} } from ${from}; console.log(${usual}, import('./route.js'))`,
    [resolve('tests/route.js')]: `export { ${lazy} } from ${from}`,
  }
  const inMemory = {
    name: 'in-memory',
    resolveId: (id: string) => [resolve('tests', id)].find((path) => path in files),
    load: (id: string) => files[id],
  }
  const { output } = (await vite({
    root: resolve('tests'),
    configFile: false,
    logLevel: 'silent',
    // Vite would take the test run's.
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [inMemory],
    build: {
      write: false,
      rolldownOptions: { input: 'app.js', external: /^(react|vue|svelte|solid-js)\b|\.svelte$/ },
    },
  })) as Rolldown.RolldownOutput
  return output.flatMap((file) => (file.type === 'chunk' ? [file.code] : []))
}
