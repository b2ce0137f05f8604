import { fileURLToPath } from 'node:url'
import { defineProject } from 'vitest/config'

const core = fileURLToPath(new URL('../query-core/src', import.meta.url))

export default defineProject({
  resolve: { alias: { '@freshet/query-core': core } },
  test: {
    name: 'devtools',
    include: ['src/**/*.test.ts'],
    setupFiles: ['../../tests/support/setup.ts'],
  },
})
