import { QueryClient } from '@freshet/query-core'
import { expect, test } from 'vitest'
import { answer, pass } from '../support/time'
import type { Setup } from './driver'
import { react } from './drivers/react'
import { solid } from './drivers/solid'
import { svelteRunes } from './drivers/svelte.svelte'
import { vue } from './drivers/vue'

test('four frameworks on one page share one client, one request and every write', async () => {
  const client = new QueryClient()
  const queryFn = answer('x')
  const reader: Setup = ({ query }) => {
    const result = query(() => ({ queryKey: ['a'], queryFn }))
    return () => result().data ?? '-'
  }
  const apps = [react, vue, svelteRunes, solid].map((driver) =>
    driver.mount(document.body.appendChild(document.createElement('div')), client, reader),
  )
  await react.settle(() => pass(11))
  expect(document.body.textContent).toBe('xxxx')
  expect(queryFn).toHaveBeenCalledOnce()

  client.setQueryData(['a'], 'y')
  await react.settle(() => pass(1))
  expect(document.body.textContent).toBe('yyyy')
  for (const app of apps) app.unmount()
})
