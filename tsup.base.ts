import type { Options } from 'tsup'

/** How every published package is built. */
export const libraryBuild: Options = {
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'es2022',
  // The browser platform would fix `process.env.NODE_ENV` here; the app's bundler must decide it.
  platform: 'neutral',
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
  sourcemap: true,
  clean: true,
}
