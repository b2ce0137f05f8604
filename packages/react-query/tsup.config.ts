import { libraryBuild } from '../../tsup.base'

export default {
  ...libraryBuild,
  // Two files, as only the hooks may be marked 'use client': see src/index.ts.
  entry: ['src/index.ts', 'src/client.ts'],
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
        build.onResolve({ filter: /^\.\/client$/ }, () => ({
          path: `./client.${extension}`,
          external: true,
        }))
      },
    },
  ],
} satisfies typeof libraryBuild
