import { join } from 'node:path'
import { checkout, packages, readManifest } from './packages.js'

/** The releases of TanStack Query that the tests compare with are the ones that we stand in for. */
const matchedVersions = readManifest(join(checkout, 'tests')).devDependencies

function forwarderFiles(name, target) {
  const manifest = {
    name,
    version: matchedVersions[name],
    description: `Not TanStack Query: forwards to ${target}`,
    private: true,
    license: 'MIT',
    type: 'module',
    sideEffects: false,
    main: './index.cjs',
    module: './index.js',
    types: './index.d.ts',
    exports: {
      '.': {
        // Tells Svelte's Vite plugin that there are components behind this package.
        ...(name.includes('svelte') && { svelte: './index.js' }),
        import: './index.js',
        require: './index.cjs',
      },
      './package.json': './package.json',
    },
    peerDependencies: { [target]: '*' },
  }
  const reExport = `export * from '${target}'\n`
  return {
    'package.json': JSON.stringify(manifest, null, 2),
    'index.js': reExport,
    'index.d.ts': reExport,
    'index.cjs': `module.exports = require('${target}')\n`,
    'index.d.cts': reExport,
  }
}

/**
 * Packages that have a `@tanstack` name and only re-export ours. An alias would not do: npm
 * installs a tarball once for each name that it is given, which makes two cores.
 */
export const forwarders = packages
  .map(({ name, shortName }) => ({ name: `@tanstack/${shortName}`, shortName, target: name }))
  .filter(({ name }) => name in matchedVersions)
  .map((forwarder) => ({ ...forwarder, files: forwarderFiles(forwarder.name, forwarder.target) }))
