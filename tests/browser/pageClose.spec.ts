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

test('a page with an unsaved draft asks before it is left', async ({ page }) => {
  await serveCore(page)
  await page.goto('/api/faults')
  await page.addScriptTag({
    type: 'module',
    content: `import { AutoSyncObserver, QueryClient } from '/freshet/index.js'
    const editor = new AutoSyncObserver(new QueryClient(), {
      queryOptions: { queryKey: ['note'], queryFn: () => '' },
      mutationOptions: { mutationFn: async () => {} },
      alertIfUnsavedChanges: true,
    })
    editor.subscribe(() => {})
    document.body.innerHTML = '<button>Edit</button>'
    document.body.onclick = () => editor.setDraft('Do not lose this')`,
  })
  await page.getByRole('button').click()
  const asked = page.waitForEvent('dialog')
  await page.close({ runBeforeUnload: true })
  expect((await asked).type()).toBe('beforeunload')
  await (await asked).dismiss()
})
