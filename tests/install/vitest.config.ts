import { defineConfig } from 'vitest/config'

// Apart from the other tests, as these need the registry and a browser.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*.test.ts'],
    globalSetup: 'support/packOnce.ts',
    // They spend much of their time waiting for downloads and other processes.
    maxWorkers: 3,
    testTimeout: 300_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 20_000 } },
  },
})
