import { defineConfig } from '@playwright/test'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const folders = (process.env.PATH ?? '').split(delimiter)

/**
 * The headless shell comes first, as it opens pages in about half the time. Without any of these,
 * Playwright uses the browser that `playwright install` fetched.
 */
const executablePath =
  process.env.CHROMIUM ??
  ['chromium-headless-shell', 'chromium', 'chromium-browser']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync)

export default defineConfig({
  outputDir: '../../test-results',
  reporter: 'list',
  forbidOnly: !!process.env.CI,
  // Each test has a server of its own, and spends much of its time waiting for it.
  workers: 2,
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: { launchOptions: { executablePath, args: ['--disable-quic'] } },
})
