import { libraryBuild } from '../../tsup.base'
import { compact } from '../../tsup.compact'
import { manyModules } from '../../tsup.modules'

const groupOf = (file: string): string | undefined =>
  file.startsWith('lite/') ? 'liteClient' : file.match(/^(v3)\//)?.[1]

export default {
  ...libraryBuild,
  // The clients are apart, as only the hooks may be marked 'use client'. `index` and `v3` share one.
  entry: {
    index: 'src/index.ts',
    client: 'src/client.ts',
    v3: 'src/v3/index.ts',
    lite: 'src/lite/index.ts',
    liteClient: 'src/lite/liteClient.ts',
  },
  splitting: false,
  plugins: [...libraryBuild.plugins!, ...compact],
  esbuildPlugins: [
    manyModules({ folder: 'modules', groupOf }),
    {
      name: 'keep-client-entry-apart',
      setup(build) {
        if (build.initialOptions.outExtension?.['.js'] !== '.cjs') return
        build.onResolve({ filter: /^\.\.?\/(client|liteClient)$/ }, ({ path }) => ({
          path: `./${path.split('/')[1]}.cjs`,
          external: true,
        }))
      },
    },
  ],
} satisfies typeof libraryBuild
