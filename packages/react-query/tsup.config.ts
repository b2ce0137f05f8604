import { libraryBuild } from '../../tsup.base'

export default {
  ...libraryBuild,
  // `client` is apart, as only the hooks may be marked 'use client', and the other two share it.
  entry: { index: 'src/index.ts', client: 'src/client.ts', v3: 'src/v3/index.ts' },
  splitting: false,
  esbuildPlugins: [
    {
      name: 'keep-client-entry-apart',
      setup(build) {
        const extension =
          build.initialOptions.format === 'cjs' ||
          build.initialOptions.outExtension?.['.js'] === '.cjs'
            ? 'cjs'
            : 'js'
        build.onResolve({ filter: /^\.\.?\/client$/ }, () => ({
          path: `./client.${extension}`,
          external: true,
        }))
      },
    },
  ],
} satisfies typeof libraryBuild
