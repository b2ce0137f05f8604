import type * as core from '@freshet/query-core'
import type * as persist from '@freshet/query-persist'
import { buildSync } from 'esbuild'
import { compileFunction } from 'node:vm'
import { entryFiles } from '../../../support/packagesUnderTest'

export type Freshet = typeof core & typeof persist

const [bundle] = buildSync({
  stdin: {
    contents: `export * from '@freshet/query-core'; export * from '@freshet/query-persist'`,
    resolveDir: import.meta.dirname,
  },
  alias: Object.fromEntries(Object.entries(entryFiles).filter(([name]) => name.startsWith('@'))),
  define: { 'process.env.NODE_ENV': '"development"' },
  bundle: true,
  write: false,
  target: 'es2022',
  globalName: 'freshet',
}).outputFiles

let evaluate: ((...globals: unknown[]) => Freshet) | undefined

/**
 * Runs the packages afresh, as a page load does. An import would have all tabs share one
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
