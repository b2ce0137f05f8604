import { libraryBuild } from '../../tsup.base'
import { compact } from '../../tsup.compact'
import { manyModules } from '../../tsup.modules'

export default {
  ...libraryBuild,
  // `client` is apart, as only the hooks may be marked 'use client', and the other two share it.
  entry: { index: 'src/index.ts', client: 'src/client.ts', v3: 'src/v3/index.ts' },
  splitting: false,
  plugins: [...libraryBuild.plugins!, ...compact],
  esbuildPlugins: [
    manyModules({ folder: 'modules', groupOf: (file) => file.match(/^(v3)\//)?.[1] }),
    {
      name: 'keep-client-entry-apart',
      setup(build) {
        if (build.initialOptions.outExtension?.['.js'] !== '.cjs') return
        build.onResolve({ filter: /^\.\.?\/client$/ }, () => ({
          path: './client.cjs',
          external: true,
        }))
      },
    },
  ],
} satisfies typeof libraryBuild
