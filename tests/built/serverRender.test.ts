import { expect, test } from 'vitest'
import { runInNode } from './run'

test('Solid waits for data in a server render, and subscribes to nothing', async () => {
  const output = await runInNode(`
    import { focusManager, QueryClient, QueryClientProvider, useQuery } from '@freshet/solid-query'
    import { createComponent, Suspense } from 'solid-js'
    import { renderToStringAsync, ssr } from 'solid-js/web'
    let client
    let requests = 0
    const Page = () => ssr(['<p>', '</p>'], useQuery(() => ({ queryKey: ['a'], queryFn: async () => 'data ' + ++requests })).data)
    const html = await renderToStringAsync(() => createComponent(QueryClientProvider, {
      // As JSX compiles client={new QueryClient()}.
      get client() { return (client = client ? undefined : new QueryClient()) },
      get children() { return createComponent(Suspense, { get children() { return createComponent(Page, {}) } }) },
    }))
    console.log(html.match(/<p>.*<.p>/)?.[0], client.getQueryCache().findAll({ type: 'active' }).length, focusManager.hasListeners())`)
  expect(output).toBe('<p>data 1</p> 0 false')
})

test('a Svelte store works in plain Node, with no compiler', async () => {
  const output = await runInNode(`
    import { createQuery, QueryClient } from '@freshet/svelte-query'
    createQuery({ queryKey: ['a'], queryFn: async () => 1 }, new QueryClient()).subscribe(({ status }) => console.log(status))`)
  expect(output).toBe('pending\nsuccess')
})
