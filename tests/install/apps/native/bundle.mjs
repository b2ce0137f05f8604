// node bundle.mjs <output> <"exports", if Metro is to read them> <"development" or "production">
import Metro from 'metro'
import { getDefaultConfig, mergeConfig } from 'metro-config'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const [out, resolution, mode] = process.argv.slice(2)
const root = import.meta.dirname

const STAND_INS = {
  'react-native': 'device/appState.js',
  '@react-native-community/netinfo': 'device/netInfo.js',
  '@react-native-async-storage/async-storage': 'device/asyncStorage.js',
}

const config = mergeConfig(await getDefaultConfig(root), {
  watchFolders: [root],
  cacheStores: [],
  fileMapCacheDirectory: root,
  maxWorkers: 1,
  reporter: { update() {} },
  resolver: {
    useWatchman: false,
    resolverMainFields: ['react-native', 'browser', 'main'],
    unstable_conditionNames: ['react-native'],
    unstable_enablePackageExports: resolution === 'exports',
    resolveRequest: (context, name, platform) =>
      context.resolveRequest(
        context,
        STAND_INS[name] ? join(root, STAND_INS[name]) : name,
        platform,
      ),
  },
  transformer: {
    babelTransformerPath: createRequire(import.meta.url).resolve(
      '@react-native/metro-babel-transformer',
    ),
  },
})

await Metro.runBuild(config, {
  entry: 'index.js',
  out,
  platform: 'android',
  dev: mode === 'development',
  minify: false,
  unstable_transformProfile: 'hermes-stable',
})
