import type * as core from '@freshet/query-core'
import type * as persist from '@freshet/query-persist'
import { buildSync } from 'esbuild'
import { fileURLToPath } from 'node:url'
import { compileFunction } from 'node:vm'

export type Freshet = typeof core & typeof persist

const source = (path: string) =>
  fileURLToPath(new URL(`../../../../packages/${path}`, import.meta.url))

const [bundle] = buildSync({
  stdin: {
    contents: `export * from '@freshet/query-core'; export * from '@freshet/query-persist'`,
    resolveDir: source(''),
  },
  alias: {
    '@freshet/query-core/internal': source('query-core/src/internal.ts'),
    '@freshet/query-core': source('query-core/src/index.ts'),
    '@freshet/query-persist': source('query-persist/src/index.ts'),
  },
  define: { 'process.env.NODE_ENV': '"development"' },
  bundle: true,
  write: false,
  target: 'es2022',
  globalName: 'freshet',
}).outputFiles

let evaluate: ((...globals: unknown[]) => Freshet) | undefined

/**
 * Runs the packages' sources afresh, as a page load does. An import would have all tabs share one
 * `focusManager`, one `navigator.locks` and one set of timers. Give the same globals each time.
 */
export function loadFreshet(globals: Record<string, unknown>): Freshet {
  evaluate ??= compileFunction(
    `${bundle!.text}\nreturn freshet`,
    ['globalThis', ...Object.keys(globals)],
    { filename: 'freshet.js' },
  ) as NonNullable<typeof evaluate>
  return evaluate(Object.setPrototypeOf({ ...globals }, globalThis), ...Object.values(globals))
}
