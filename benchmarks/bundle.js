import { build } from 'esbuild'
import { readFile } from 'node:fs/promises'
import { fileURLToPath } from 'node:url'
import { compile, compileModule } from 'svelte/compiler'

const svelte = {
  name: 'svelte',
  setup(bundler) {
    bundler.onLoad({ filter: /\.svelte(\.js)?$/ }, async ({ path }) => {
      const compiler = path.endsWith('.js') ? compileModule : compile
      return { contents: compiler(await readFile(path, 'utf8'), { filename: path }).js.code }
    })
  },
}

/** Bundles a module as an app's production build would. */
export async function bundle(contents, options) {
  const folder = fileURLToPath(new URL('.', import.meta.url))
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: folder },
    absWorkingDir: folder,
    bundle: true,
    write: false,
    format: 'esm',
    conditions: ['svelte', 'production'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [svelte],
    ...options,
  })
  return outputFiles[0].text
}

/** A script that defines `cases`, which is one group of a suite on `library`, and `measure`. */
export function measuringProgram(suite, group, library) {
  const entry = `import { measure } from './measure.js'
    import { ${group} as cases } from './suites/${suite}.js'
    Object.assign(globalThis, { cases, measure })`
  return bundle(entry, { alias: { library }, format: 'iife', logLevel: 'error' })
}
