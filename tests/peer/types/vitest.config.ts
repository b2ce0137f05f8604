import { defineConfig } from 'vitest/config'

// Apart from the other tests, as each app is compiled eight times. Build the packages first.
export default defineConfig({
  test: { root: import.meta.dirname, include: ['*.test.ts'], testTimeout: 300_000 },
})
