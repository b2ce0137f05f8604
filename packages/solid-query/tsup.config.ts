import { resolve } from 'node:path'
import { libraryBuild } from '../../tsup.base'
import { manyModules } from '../../tsup.modules'

const forSolid2: typeof libraryBuild = {
  ...libraryBuild,
  entry: { solid2: 'src/index.ts' },
  format: 'esm',
  dts: false,
  clean: false,
  esbuildPlugins: [
    manyModules({
      folder: 'solid2',
      resolvers: [
        {
          name: 'solid-2-by-name',
          setup: (build) =>
            build.onResolve({ filter: /\/solidExports$/ }, () => ({
              path: resolve('src/solid2Exports.ts'),
            })),
        },
      ],
    }),
  ],
}

// The two are built at once, so the first must not clean the other's files away.
export default [
  {
    ...libraryBuild,
    clean: ['!solid2.*', '!solid2/**'],
    esbuildPlugins: [manyModules({ folder: 'modules' })],
  },
  forSolid2,
]
