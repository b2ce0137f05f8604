import { readFile } from 'node:fs/promises'
import { libraryBuild } from '../../tsup.base'
import { manyModules } from '../../tsup.modules'

const entry = { index: 'src/index.ts', internal: 'src/internal.ts' }

/** For `require`, for React Native and for a page with no bundler. */
const twoFiles: typeof libraryBuild = {
  ...libraryBuild,
  entry,
  // The two builds run at once.
  clean: ['!modules/**'],
  splitting: false,
  esbuildPlugins: [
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

/**
 * Node takes about a millisecond to load a module, so what is used together is built together: each
 * feature, and all that a client needs. ESLint's layers keep these groups free of cycles.
 */
const groupOf = (file: string): string | undefined =>
  /^(runtime|keys|sharing|query|mutation|client)\//.test(file)
    ? 'kernel'
    : file.match(/^features\/[^/]+/)?.[0]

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
  esbuildPlugins: [
    {
      // `imports` in package.json chooses between the two. Edge runtimes also claim `browser`.
      name: 'housekeeping-by-platform',
      setup: (build) =>
        build.onResolve({ filter: /\/housekeeping$/ }, () => ({
          path: '#housekeeping',
          external: true,
        })),
    },
    manyModules({ folder: '.', groupOf }),
  ],
}

export default [twoFiles, modules]
