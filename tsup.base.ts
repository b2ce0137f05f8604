import type { Options } from 'tsup'
import { SHORT_NAMES } from './tsup.shortNames'

/** How every published package is built. */
export const libraryBuild: Options = {
  entry: { index: 'src/index.ts' },
  format: ['esm', 'cjs'],
  target: 'es2022',
  // The browser platform would fix `process.env.NODE_ENV` here; the app's bundler must decide it.
  platform: 'neutral',
  // Checking the types would take as long again as writing them, and `npm run typecheck` does it.
  dts: { compilerOptions: { ignoreDeprecations: '6.0', noCheck: true } },
  sourcemap: true,
  clean: true,
  // A plugin, so that a package can have `esbuildOptions` of its own.
  plugins: [
    {
      name: 'short-names',
      esbuildOptions(options) {
        options.mangleProps = new RegExp(`^(${Object.keys(SHORT_NAMES).join('|')})$`)
        options.mangleCache = SHORT_NAMES
      },
    },
  ],
}
