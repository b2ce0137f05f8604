import { readFile } from 'node:fs/promises'
import { libraryBuild } from '../../tsup.base'

export default {
  ...libraryBuild,
  entry: ['src/index.ts', 'src/internal.ts'],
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
} satisfies typeof libraryBuild
