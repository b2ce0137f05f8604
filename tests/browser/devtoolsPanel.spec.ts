import { expect, test, type Page } from '@playwright/test'
import { fileURLToPath } from 'node:url'
import { launcher, panelOf } from './devtools'

const packages = fileURLToPath(new URL('../../packages/', import.meta.url))

/** A page with no bundler and a strict policy, whose `script` has `client` and `mount`. No request leaves. */
async function load(page: Page, script: string) {
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url())
    if (pathname !== '/') return route.fulfill({ path: packages + pathname })
    return route.fulfill({
      contentType: 'text/html',
      headers: {
        'content-security-policy': "style-src 'none'; require-trusted-types-for 'script'",
      },
      body: `<script type="importmap">{ "imports": {
          "@freshet/query-core": "/query-core/dist/index.js",
          "@freshet/query-core/internal": "/query-core/dist/internal.js"
        } }</script>
        <script type="module">
          import { QueryClient, QueryObserver } from '@freshet/query-core'
          import { mountDevtools } from '/query-devtools/dist/production.js'
          window.client = new QueryClient()
          window.mount = (options) => (window.unmount = mountDevtools(client, options))
          ${script}
        </script>`,
    })
  })
  await page.goto('http://localhost/')
  return panelOf(page)
}

let problems: unknown[]
test.beforeEach(({ page }) => {
  problems = []
  page.on('pageerror', (error) => problems.push(error))
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()))
})
test.afterEach(() => expect(problems).toEqual([]))

test('markup stays text, and any value can be shown and edited', async ({ page }) => {
  const markup = '<img src=x onerror=alert(1)>'
  const { panel, row, item, tab, button } = await load(
    page,
    `const markup = ${JSON.stringify(markup)}
    const data = { [markup]: markup, big: 2n ** 64n, map: new Map([[1, new Set(['member'])]]) }
    data.self = data
    mount({ initialIsOpen: true })
    client.setQueryData([markup], data)
    client.prefetchQuery({ queryKey: [markup], queryFn: () => Promise.reject(new Error(markup)) })`,
  )
  await tab('Timeline').click()
  await row(markup).click()
  await expect(item(`Error: Error: ${markup}`)).toBeVisible()
  await expect(panel.locator('img')).toHaveCount(0)

  await button(`["${markup}"]`).click()
  await item('map: Map(1)').last().click()
  await item('1: Set(1)').click()
  for (const text of [`${markup}: "${markup}"`, 'self: (circular)', '0: "member"'])
    await expect(panel.getByLabel(text, { exact: true })).toBeVisible()
  await expect(panel.locator('img')).toHaveCount(0)

  // A chosen row keeps its buttons when the tree moves from under the pointer.
  const choose = (name: string | RegExp) => item(name).locator('.label').click()
  await choose(/^big: 18446744073709551616n/)
  await button('Edit big').click()
  await panel.getByRole('textbox').fill('many')
  await button('Apply').click()
  await expect(panel.getByRole('alert')).toContainText('not a BigInt')
  await expect(panel.getByRole('textbox')).toHaveValue('many')
  await panel.getByRole('textbox').fill('7')
  await button('Apply').click()
  await choose('0: "member"')
  await button('Delete 0').click()
  const read = `(({ big, map }) => [big, map.get(1).size])(client.getQueriesData({})[0][1])`
  expect(await page.evaluate(read)).toEqual([7n, 0])

  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await choose(/^<img/)
  await button(`Copy ${markup}`).click()
  await expect(panel.getByRole('alert')).toHaveText('Copied.')
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(markup)
  const logged = page.waitForEvent('console')
  await button(`Log ${markup}`).click()
  expect((await logged).text()).toBe(markup)
})

test('10,000 queries and 10 MB values make few elements, and history is bounded', async ({
  page,
}) => {
  const { panel, rows, row, item, tab } = await load(
    page,
    `mount({ initialIsOpen: true })
    for (let i = 0; i < 10_000; i++) client.prefetchQuery({ queryKey: ['task', i], queryFn: () => i })
    const rows = Array.from({ length: 100_000 }, (_, id) => ({ id, text: 'x'.repeat(80) }))
    client.setQueryData(['large'], { rows, text: 'y'.repeat(10_000_000) })`,
  )
  async function expectSmall() {
    expect(await panel.locator('*').count()).toBeLessThan(2500)
    expect((await panel.textContent())!.length).toBeLessThan(50_000)
  }
  await expect(rows.first()).toHaveAttribute('aria-setsize', '10001')
  await panel.getByRole('listbox').press('End')
  await expect(row('["large"]')).toBeInViewport()
  for (const name of [/^rows/, '[90,000 … 99,999]', '[99,900 … 99,999]', /^text: "y/])
    await item(name).click()
  await expect(item('99999: {id: 99999')).toBeAttached()
  await expectSmall()

  await tab('Timeline').click()
  await expect(row('["task",9999]')).toBeInViewport()
  await panel.getByRole('listbox').press('Home')
  await expect(rows.first()).toContainText('["task",9000]')
  await expectSmall()
})

test('the keyboard is enough, and the app does not hear it', async ({ page }) => {
  const { panel, tab, item } = await load(
    page,
    `client.setQueryData(['a'], { count: 1 })
    new QueryObserver(client, { queryKey: ['a'], queryFn: () => 0, staleTime: Infinity }).subscribe(() => {})
    window.heard = []
    addEventListener('keydown', ({ key }) => heard.push(key))
    mount()`,
  )
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key)
  }
  async function tabTo(role: 'listbox' | 'tree' | 'separator') {
    const target = panel.getByRole(role).first()
    await expect(target).toBeVisible()
    for (let i = 0; i < 20 && !(await target.evaluate((each) => each.matches(':focus'))); i++)
      await press('Tab')
    await expect(target).toBeFocused()
  }
  await launcher(page).waitFor()
  await press('Tab', 'Enter')
  await expect(tab('Queries')).toBeFocused()
  await press('ArrowLeft')
  await expect(tab('Timeline')).toBeFocused()
  await press('Home')
  await tabTo('listbox')
  await press('ArrowDown')
  await tabTo('tree')
  await press('ArrowDown', 'Enter', '9', 'Escape', 'Enter', '5', 'Enter')
  await expect(item(/^count: 5/)).toBeVisible()
  await tabTo('separator')
  await press('ArrowUp')
  await expect(panel).toHaveCSS('height', '444px')
  await press('Escape')
  await expect(launcher(page)).toBeFocused()
  expect(await page.evaluate('heard')).toEqual(['Tab', 'Enter'])
})

test('choices are remembered, and unmounting leaves nothing behind', async ({ page }) => {
  const { panel, row, tab, button } = await load(
    page,
    `localStorage['freshet-devtools'] ??= '{"position":"sideways","height":"tall"}'
    mount({ initialIsOpen: true })
    client.prefetchQuery({ queryKey: ['a'], queryFn: () => 1 })`,
  )
  await expect(panel).toHaveCSS('background-color', 'rgb(255, 255, 255)')
  await expect(panel).toHaveCSS('height', '420px')
  await panel.getByLabel('Theme').selectOption('dark')
  await panel.getByLabel('Dock').selectOption('left')
  await panel.getByRole('separator').hover()
  await page.mouse.down()
  await page.mouse.move(800, 300)
  await page.mouse.up()
  await expect(panel).toHaveCSS('width', '800px')
  await page.reload()
  await expect(panel).toHaveCSS('background-color', 'rgb(21, 29, 34)')
  expect(await panel.boundingBox()).toMatchObject({ x: 0, y: 0, width: 800 })

  await page.evaluate(`unmount(), mount({ initialIsOpen: true, buttonPosition: 'top-left' })`)
  await tab('Timeline').click()
  await row('prefetch').click()
  await button('["a"]').click()
  await button('Force loading').click()
  await button('Close devtools').click()
  expect(await launcher(page).boundingBox()).toMatchObject({ x: 12, y: 12 })
  await page.evaluate('unmount()')
  await expect(page.locator('freshet-devtools')).toHaveCount(0)
  const left = `[client.getQueryData(['a']), client.getQueryCache().hasListeners(), client.getMutationCache().hasListeners()]`
  expect(await page.evaluate(left)).toEqual([1, false, false])
})

test('a layer that is kept after a failure says so, until its write is discarded', async ({
  page,
}) => {
  const { panel, rows, tab, button, detail } = await load(
    page,
    `client.setQueryData(['chat'], ['Hello'])
    client.getMutationCache().build(client, {
      mutationFn: () => Promise.reject(new Error('Too long')),
      optimistic: (text, patch) => patch(['chat'], (chat) => [...chat, text]),
      rollbackOnError: false,
    }).execute('Goodbye').catch(() => {})
    mount({ initialIsOpen: true })`,
  )
  await rows.click()
  await expect(panel.getByRole('list', { name: 'Layers' })).toContainText(/failed, kept.*Goodbye/)
  await tab('Writes').click()
  await rows.click()
  await expect(detail).toContainText(/Too long.*Not stored, as it is not durable/)
  await button('Discard write').click()
  expect(await page.evaluate(`client.getQueryData(['chat'])`)).toEqual(['Hello'])
})
