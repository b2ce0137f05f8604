import { gzipSync } from 'node:zlib'
import { bundle } from './bundle.js'

/** What a typical app imports from each package, and the most that it may weigh in gzipped bytes. */
export const ENTRIES = [
  ['query-core', 'QueryClient, QueryObserver, MutationObserver', 19_600],
  ['react-query', 'QueryClient, QueryClientProvider, useQuery, useMutation', 21_300],
  ['vue-query', 'VueQueryPlugin, useQuery, useMutation', 24_700],
  ['svelte-query', 'QueryClient, QueryClientProvider, createQuery, createMutation', 24_300],
  ['solid-query', 'QueryClient, QueryClientProvider, useQuery, useMutation', 26_800],
]

/** Minified and gzipped, without the framework. */
export async function sizeOf(from, names, target = 'esnext') {
  const external = ['react', 'vue', 'svelte', 'solid-js']
  const code = await bundle(`export { ${names} } from '${from}'`, {
    minify: true,
    external,
    target,
    logLevel: 'error',
  })
  return gzipSync(code, { level: 9 }).length
}
