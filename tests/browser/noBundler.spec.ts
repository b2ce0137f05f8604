import { expect } from '@playwright/test'
import { serveCore, test } from './demo'

test('the ESM build runs in a page as it is, errors included', async ({ page }) => {
  await serveCore(page)
  await page.route('**/plain', (route) =>
    route.fulfill({
      contentType: 'text/html',
      body: `<script type="module">
        import { QueryClient, QueryObserver } from '/freshet/index.js'
        const client = new QueryClient()
        const queryFn = () => fetch('/api/tasks').then((response) => response.json())
        const tasks = new QueryObserver(client, { queryKey: ['tasks'], queryFn })
        const error = await client.query({ queryKey: ['none'] }).catch((error) => error)
        tasks.subscribe(({ data }) => (document.body.textContent = data?.total + ' ' + error.message))
      </script>`,
    }),
  )
  await page.goto('/plain')
  await expect(page.locator('body')).toHaveText(`10000 Missing queryFn: '["none"]'`)
})
