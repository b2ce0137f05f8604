import { readFile } from 'node:fs/promises'
import { libraryBuild } from '../../tsup.base'
import { compact } from '../../tsup.compact'
import { manyModules } from '../../tsup.modules'
import { plainFields } from '../../tsup.plainFields'

const entry = { index: 'src/index.ts', internal: 'src/internal.ts' }

/** For `require`, for React Native and for a page with no bundler. */
const twoFiles: typeof libraryBuild = {
  ...libraryBuild,
  // The lite entry shares only declarations with these, and is one file for everyone.
  entry: { ...entry, lite: 'src/lite/index.ts' },
  // The two builds run at once.
  clean: ['!modules/**'],
  splitting: false,
  esbuildPlugins: [
    plainFields,
    {
      // All the code is in internal.js, once, and index.js re-exports the public part of it.
      name: 'index-as-a-front',
      setup(build) {
        const internal = `./internal${build.initialOptions.outExtension?.['.js']}`
        build.onResolve({ filter: /src[/\\]index\.ts$/ }, ({ kind, path }) =>
          kind === 'entry-point' ? { path, namespace: 'front' } : undefined,
        )
        build.onLoad({ filter: /./, namespace: 'front' }, async ({ path }) => ({
          contents: await readFile(path),
          loader: 'ts',
        }))
        build.onResolve({ filter: /./, namespace: 'front' }, () => ({
          path: internal,
          external: true,
        }))
      },
    },
  ],
}

const IN_EVERY_APP = ['client/queryClient', 'observers/queryObserver']

/**
 * Node takes about a millisecond to load a module, so what is used together is built together: each
 * feature, all that a client needs, and the rest of the kernel, which can go with a lazy route. ESLint's
 * layers keep these groups free of cycles.
 */
function groupOf(file: string, isImportedBy: (root: string) => boolean): string | undefined {
  if (/^(runtime|keys|sharing|query|mutation|client)\//.test(file))
    return IN_EVERY_APP.some(isImportedBy) ? 'kernel' : 'forFeatures'
  return file.match(/^features\/[^/]+/)?.[0]
}

const modules: typeof libraryBuild = {
  ...libraryBuild,
  entry: {
    ...entry,
    housekeeping: 'src/runtime/housekeeping.ts',
    noHousekeeping: 'src/runtime/noHousekeeping.ts',
  },
  outDir: 'dist/modules',
  format: 'esm',
  dts: false,
  plugins: [...libraryBuild.plugins!, ...compact],
  esbuildPlugins: [
    plainFields,
    {
      // `imports` in package.json chooses between the two. Edge runtimes also claim `browser`.
      name: 'housekeeping-by-platform',
      setup: (build) =>
        build.onResolve({ filter: /\/housekeeping$/ }, () => ({
          path: '#housekeeping',
          external: true,
        })),
    },
    manyModules({
      folder: '.',
      groupOf,
      order: ['keys', 'sharing', 'query', 'runtime', 'mutation', 'client'],
    }),
  ],
}

export default [twoFiles, modules]
