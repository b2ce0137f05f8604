import { copyFile } from 'node:fs/promises'
import { libraryBuild } from '../../tsup.base'

// In one folder, as the declarations take a run of the compiler for each.
const publicEntries = [
  'src/index.ts',
  'src/production.ts',
  'src/svelte.ts',
  ...['react', 'vue', 'solid'].flatMap((name) => [`src/${name}.ts`, `src/${name}.production.ts`]),
]

export default {
  ...libraryBuild,
  entry: [...publicEntries, 'src/panel.tsx'],
  dts: { ...(libraryBuild.dts as object), entry: publicEntries },
  loader: { '.css': 'text' },
  // Or the React Compiler takes a linked copy's Preact components for its own, by their names.
  minifyIdentifiers: true,
  // For CommonJS, splitting would move 'use client' from the top of the file.
  splitting: false,
  esbuildOptions(options, { format }) {
    options.supported = { 'dynamic-import': format === 'esm' }
  },
  esbuildPlugins: [
    {
      name: 'keep-entries-apart',
      setup(build) {
        const extension = build.initialOptions.outExtension?.['.js']
        build.onResolve({ filter: /^\.\/(index|production|panel)$/ }, ({ path }) => ({
          path: path + extension,
          external: true,
        }))
      },
    },
  ],
  // Preact is bundled, so that it never meets an app's own.
  onSuccess: () => copyFile('node_modules/preact/LICENSE', 'dist/panel.preact.LICENSE'),
} satisfies typeof libraryBuild
