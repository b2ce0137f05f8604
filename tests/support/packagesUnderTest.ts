// With BUILT=1, the behaviour tests import what is published in place of the sources.
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { normalizePath, type Plugin } from 'vite'

export const usesBuilt = Boolean(process.env.BUILT)

const packages = normalizePath(fileURLToPath(new URL('../../packages', import.meta.url)))

/** Each entry's specifier, its source, and the file that is built from it. */
const ENTRIES = [
  [
    '@freshet/query-core/internal',
    'query-core/src/internal.ts',
    'query-core/dist/modules/internal.js',
  ],
  ['@freshet/query-core/lite', 'query-core/src/lite/index.ts', 'query-core/dist/lite.js'],
  ['@freshet/query-core', 'query-core/src/index.ts', 'query-core/dist/modules/index.js'],
  ['@freshet/query-persist', 'query-persist/src/index.ts', 'query-persist/dist/index.js'],
  ['@freshet/react-query/lite', 'react-query/src/lite/index.ts', 'react-query/dist/lite.js'],
  ['@freshet/react-query/v3', 'react-query/src/v3/index.ts', 'react-query/dist/v3.js'],
  ['@freshet/react-query', 'react-query/src/index.ts', 'react-query/dist/index.js'],
  ['@freshet/solid-query', 'solid-query/src/index.ts', 'solid-query/dist/index.js'],
  ['@freshet/vue-query', 'vue-query/src/index.ts', 'vue-query/dist/index.js'],
  // As Svelte's components import it.
  ['../dist/primitives.js', 'svelte-query/src/primitives.ts', 'svelte-query/dist/primitives.js'],
].map(([specifier, source, built]) => ({
  specifier,
  source: `${packages}/${source}`,
  built: `${packages}/${built}`,
}))

/** The file under test for each specifier. Sources and built files do not mix: their names differ. */
export const entryFiles: Record<string, string> = Object.fromEntries(
  ENTRIES.map(({ specifier, source, built }) => [specifier, usesBuilt ? built : source]),
)

/** Solid 2 has a build of its own. */
export const solid2EntryFiles: Record<string, string> = usesBuilt
  ? { '@freshet/solid-query': `${packages}/solid-query/dist/solid2.js` }
  : {}

const isTest = (path: string): boolean => /\.test\.tsx?$/.test(path)
const isSource = (path: string): boolean =>
  path.startsWith(packages) && /^\/[^/]+\/src\//.test(path.slice(packages.length)) && !isTest(path)
const entryAt = (path: string | undefined) => ENTRIES.find(({ source }) => source === path)

function fileOf(specifier: string, importer: string): string | undefined {
  const path = normalizePath(join(dirname(importer), specifier))
  return ['.ts', '.tsx', '/index.ts'].map((ending) => path + ending).find(existsSync)
}

/** These need the sources: they import a part of a package, or read the internal names of a port. */
export function unitTests(): string[] {
  const importsAPart = (test: string): boolean =>
    [...readFileSync(test, 'utf8').matchAll(/^(?!import type).*from '(\..*)'/gm)]
      .flatMap(([, specifier]) => fileOf(specifier, test) ?? [])
      .some((file) => isSource(file) && !entryAt(file))
  return readdirSync(packages)
    .map((name) => `${packages}/${name}/src`)
    .filter(existsSync)
    .flatMap((root) =>
      readdirSync(root, { recursive: true }).map((path) => normalizePath(`${root}/${path}`)),
    )
    .filter((path) => isTest(path) && (importsAPart(path) || path.includes('/src/ports/')))
}

/** Turns a test's relative import of an entry into one of the built file, and refuses other sources. */
export const builtInPlaceOfSources: Plugin = {
  name: 'built-in-place-of-sources',
  enforce: 'pre',
  resolveId(specifier, importer) {
    const entry = importer && specifier.startsWith('.') && entryAt(fileOf(specifier, importer))
    return entry ? this.resolve(entry.specifier, importer) : undefined
  },
  load(path) {
    if (isSource(path)) this.error(`${path} is a source file. Import the package's entry instead.`)
  },
}
