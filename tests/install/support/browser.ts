import { chromium } from '@playwright/test'
import { readFile } from 'node:fs/promises'
import { createServer, type RequestListener } from 'node:http'
import type { AddressInfo } from 'node:net'
import { extname, join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import playwright from '../../browser/playwright.config'

const CONTENT_TYPES = { '.html': 'text/html', '.js': 'text/javascript' }

async function serve(folder: string, api: RequestListener) {
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url!, 'http://localhost')
    if (pathname.startsWith('/api/')) return api(request, response)
    const file = await readFile(join(folder, pathname)).catch(() => undefined)
    const type = CONTENT_TYPES[extname(pathname)] ?? 'text/plain'
    response.writeHead(file ? 200 : 404, { 'content-type': type }).end(file)
  })
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close().closeAllConnections())
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

/** Starts Chromium for a file's tests. The function that it gives makes a page, and lists its errors. */
export function usePages() {
  let browser
  beforeAll(async () => {
    browser = await chromium.launch(playwright.use!.launchOptions)
  })
  afterAll(() => browser?.close())

  return async function newPage() {
    const page = await browser.newPage({ locale: 'en-US' })
    const errors: string[] = []
    page.on('pageerror', (error) => errors.push(String(error.stack)))
    page.on('console', (message) => {
      const isHttpStatus = message.text().startsWith('Failed to load resource')
      if (message.type() === 'error' && !isHttpStatus) errors.push(message.text())
    })
    onTestFinished(() => page.context().close())
    return { page, errors }
  }
}

/**
 * Gives a function that serves a folder and an API on loopback, and opens a page of it. The test
 * fails if the page throws or logs an error.
 */
export function useBrowser() {
  const newPage = usePages()

  return async function open(folder: string, path: string, api: RequestListener) {
    const origin = await serve(folder, api)
    const { page, errors } = await newPage()
    onTestFinished(() => expect(errors).toEqual([]))
    await page.goto(origin + path)
    return page
  }
}
