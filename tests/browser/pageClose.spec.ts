import { expect } from '@playwright/test'
import { serveCore, test } from './demo'

test('a write in its undo window is sent as the page closes', async ({ page, request }) => {
  await serveCore(page)
  await page.goto('/api/faults')
  await page.evaluate(async (url) => {
    const { httpMutation, MutationObserver, QueryClient } = await import(url)
    const remove = httpMutation({ url: '/api/tasks/1', method: 'DELETE', keepalive: true })
    void new MutationObserver(new QueryClient(), { ...remove, undoTimeout: 600_000 }).mutate()
  }, '/freshet/index.js')
  await page.unrouteAll()
  const status = async () => (await request.get('/api/tasks/1')).status()
  expect(await status()).toBe(200)
  await page.goto('about:blank')
  await expect.poll(status).toBe(404)
})
