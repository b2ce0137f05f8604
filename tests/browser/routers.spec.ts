import { expect, test, type Page } from '@playwright/test'
import { bundle, startServer } from './routers/server'

const ROUTERS = [
  // A navigation is a transition, which keeps the old page until the new one has its data.
  { name: '@solidjs/router', file: 'solid.jsx', whileLoading: (old: string) => old },
  { name: 'vue-router', file: 'vue.ts', whileLoading: () => 'Loading' },
]

const home = (count: number) => `Home: summary #${count}`
const task = (id: number, count = 1) => `Task ${id}: tasks/${id} #${count}`
/** All that may ever be on screen: a page with its own data, a wait or a failure. */
const WHOLE_PAGE = /^(|Loading|Could not load .*|Home: summary #\d|Task (\d): tasks\/\2 #\d)$/

const go = (page: Page, name: string) => page.getByRole('link', { name }).click()
const expectText = (page: Page, text: string) => expect(page.locator('main')).toHaveText(text)

async function expectPage(page: Page, path: string, text: string) {
  await expectText(page, text)
  await expect(page).toHaveURL((url) => url.pathname === path)
  await expect(page.locator('main')).not.toHaveAttribute('aria-busy', 'true')
}

function recordScreens() {
  const screens: string[] = ((window as any).screens = [])
  const record = () => screens.push(document.querySelector('main')?.textContent ?? '')
  new MutationObserver(record).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
  })
}

for (const { name, file, whileLoading } of ROUTERS) {
  test.describe(name, () => {
    let script: string
    let api: Awaited<ReturnType<typeof startServer>>
    let errors: string[]
    const expectRequests = (...paths: string[]) => expect.poll(() => api.requests).toEqual(paths)

    test.beforeAll(async () => void (script = await bundle(file)))

    test.beforeEach(async ({ page }) => {
      api = await startServer(script)
      errors = []
      page.on('pageerror', (error) => errors.push(error.message))
      await page.addInitScript(recordScreens)
      await page.goto(api.origin)
      await expectPage(page, '/', home(1))
    })

    test.afterEach(async ({ page }) => {
      await api.close()
      const screens = await page.evaluate<string[]>('screens')
      expect(screens).toContain(home(1))
      expect(screens.filter((text) => !WHOLE_PAGE.test(text))).toEqual([])
      expect(errors).toEqual([])
    })

    test('loads a new page, then new params, and shows cached ones at once', async ({ page }) => {
      for (const [id, old] of [
        [1, home(1)],
        [2, task(1)],
      ] as const) {
        const release = api.hold(`tasks/${id}`)
        await go(page, `Task ${id}`)
        await expect.poll(() => api.requests).toContain(`tasks/${id}`)
        await expectText(page, whileLoading(old))
        release()
        await expectPage(page, `/tasks/${id}`, task(id))
      }
      await go(page, 'Task 1')
      await expectPage(page, '/tasks/1', task(1))

      const release = api.hold('summary')
      await go(page, 'Home')
      await expectPage(page, '/', home(1))
      release()
      await expectText(page, home(2))
      await expectRequests('summary', 'tasks/1', 'tasks/2', 'summary')
    })

    test('goes back and forward, and refetches only what is stale', async ({ page }) => {
      for (const id of [1, 2]) {
        await go(page, `Task ${id}`)
        await expectPage(page, `/tasks/${id}`, task(id))
      }
      await page.goBack()
      await expectPage(page, '/tasks/1', task(1))
      await page.goBack()
      await expectPage(page, '/', home(2))
      for (const id of [1, 2]) {
        await page.goForward()
        await expectPage(page, `/tasks/${id}`, task(id))
      }
      await expectRequests('summary', 'tasks/1', 'tasks/2', 'summary')
    })

    for (const from of ['another page', 'other params']) {
      test(`a second navigation overtakes one from ${from}`, async ({ page }) => {
        const before = from === 'other params' ? ['summary', 'tasks/3'] : ['summary']
        if (from === 'other params') {
          await go(page, 'Task 3')
          await expectPage(page, '/tasks/3', task(3))
        }
        const release = api.hold('tasks/1')
        await go(page, 'Task 1')
        await expectRequests(...before, 'tasks/1')
        await go(page, 'Task 2')
        await expectPage(page, '/tasks/2', task(2))

        // The late answer is kept for its own page.
        const answered = page.waitForEvent('requestfinished', (each) => each.url().endsWith('/1'))
        release()
        await answered
        await expectText(page, task(2))
        await go(page, 'Task 1')
        await expectPage(page, '/tasks/1', task(1))
        await expectRequests(...before, 'tasks/1', 'tasks/2')
      })
    }

    test('leaves a page that is still loading for one that is cached', async ({ page }) => {
      await go(page, 'Task 1')
      await expectPage(page, '/tasks/1', task(1))
      api.hold('tasks/2')
      await go(page, 'Task 2')
      await expectRequests('summary', 'tasks/1', 'tasks/2')
      await go(page, 'Home')
      await expectPage(page, '/', home(2))
      await expectRequests('summary', 'tasks/1', 'tasks/2', 'summary')
    })

    test('shows a failure, goes on to other pages, and tries again on return', async ({ page }) => {
      api.failing = 'tasks/1'
      await go(page, 'Task 1')
      await expectPage(page, '/tasks/1', 'Could not load tasks/1')
      await go(page, 'Task 2')
      await expectPage(page, '/tasks/2', task(2))
      api.failing = undefined
      await page.goBack()
      await expectPage(page, '/tasks/1', task(1, 2))
      await expectRequests('summary', 'tasks/1', 'tasks/2', 'tasks/1')
    })
  })
}
