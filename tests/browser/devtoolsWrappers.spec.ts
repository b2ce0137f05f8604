import { expect, test } from '@playwright/test'
import { realpathSync } from 'node:fs'
import { bundle } from '../../benchmarks/bundle.js'
import { launcher } from './devtools'

const solid2 = realpathSync(new URL('../solid2/node_modules/solid-js', import.meta.url))

const inSolid = `import { createComponent, createRoot, createSignal } from 'solid-js'
  const [corner, move] = createSignal('top-left')
  const unmount = createRoot((dispose) => {
    createComponent(QueryDevtools, { client, get buttonPosition() { return corner() } })
    return dispose
  })`

/** Each shows the button at the top left, and defines `move` and `unmount`. */
const APPS: Array<[framework: string, code: string, alias?: object]> = [
  [
    'react',
    `import { createElement } from 'react'
    import { createRoot } from 'react-dom/client'
    const root = createRoot(target)
    const move = (buttonPosition) => root.render(createElement(QueryDevtools, { client, buttonPosition }))
    const unmount = () => root.unmount()
    move('top-left')`,
  ],
  [
    'vue',
    `import { h, render } from 'vue'
    const move = (buttonPosition) => render(h(QueryDevtools, { client, buttonPosition }), target)
    const unmount = () => render(null, target)
    move('top-left')`,
  ],
  [
    'svelte',
    `import * as svelte from 'svelte'
    import { fromStore, writable } from 'svelte/store'
    const corner = fromStore(writable('top-left'))
    const app = svelte.mount(QueryDevtools, { target, props: { client, get buttonPosition() { return corner.current } } })
    const move = (next) => (corner.current = next)
    const unmount = () => svelte.unmount(app)`,
  ],
  ['solid', inSolid],
  [
    'solid',
    inSolid,
    { 'solid-js': `${solid2}/dist/solid.js`, 'solid-js/internal': `${solid2}/dist/internal.js` },
  ],
]

test('each component follows its props, and leaves with its app', async ({ page }) => {
  for (const [framework, code, alias] of APPS) {
    await test.step(alias ? 'solid 2' : framework, async () => {
      const app = `import { QueryClient } from '@freshet/query-core'
        import { QueryDevtools } from '@freshet/query-devtools/${framework}/production'
        const client = new QueryClient()
        const target = document.createElement('div')
        ${code}
        Object.assign(window, { client, move, unmount })`
      await page.addScriptTag({
        content: await bundle(app, { format: 'iife', alias, logLevel: 'error' }),
      })
      await expect(launcher(page)).toHaveCSS('left', '12px')
      await page.evaluate(`void move('top-right')`)
      await expect(launcher(page)).toHaveCSS('right', '12px')
      await page.evaluate('void unmount()')
      await expect(launcher(page)).toHaveCount(0)
      expect(await page.evaluate('client.getMutationCache().hasListeners()')).toBe(false)
    })
  }
})
