import { expect } from '@playwright/test'
import { REDIRECTED_POSTS, redirectingApi } from '../http/support/redirects'
import { startServer, type Reply } from '../http/support/server'
import { serveCore, test } from './demo'

test("a client's headers follow no redirect to another origin, though CORS allows it", async ({
  page,
}) => {
  const [home, api, elsewhere] = [await startServer(), await startServer(), await startServer()]
  const reply: Reply = (response, { method, url }) => {
    response.setHeader('Access-Control-Allow-Origin', '*')
    response.setHeader('Access-Control-Allow-Headers', 'Authorization, X-Api-Key')
    const to = method === 'GET' && { '/away': elsewhere.origin, '/near': '/here' }[url!]
    response.writeHead(to ? 307 : 200, to ? { Location: to } : {}).end('"arrived"')
  }
  for (const server of [home, api, elsewhere]) await server.answerWith(reply)
  await serveCore(page)
  await page.goto(home.origin)

  const get = (baseUrl: string, path: string, name: string) =>
    page.evaluate(
      async ([baseUrl, path, name]) => {
        const { createHttpClient } = await import(`${'/freshet/index.js'}`)
        const client = createHttpClient({ baseUrl, headers: { [name]: 'secret' } })
        return client.request(path).catch(String)
      },
      [baseUrl, path, name] as const,
    )
  expect(await get('/', '/near', 'X-Api-Key')).toBe('arrived')
  expect(await get('/', '/away', 'X-Api-Key')).toMatch(/got no answer/)
  expect(await get(api.origin, '/away', 'X-Api-Key')).toMatch(/was redirected/)
  expect(await get(api.origin, '/away', 'Authorization')).toBe('arrived')
  expect(JSON.stringify(api.requests)).toContain('secret')
  expect(JSON.stringify(elsewhere.requests)).not.toContain('secret')
  await Promise.all([home, api, elsewhere].map((server) => server.close()))
})

test('a redirected POST is accepted only if the server made it', async ({ page }) => {
  const [home, api] = [await startServer(), await startServer()]
  await home.answerWith((response) => response.end())
  await serveCore(page)
  await page.goto(home.origin)

  const post = (url: string, init = {}) =>
    page.evaluate(
      async ([url, init]) => {
        const core = await import(`${'/freshet/index.js'}`)
        const options = core.httpMutation({ url, ...init })
        const observer = new core.MutationObserver(new core.QueryClient(), options)
        return observer.mutate({ title: 'a' }).then(() => 'accepted', String)
      },
      [url, init] as const,
    )
  for (const server of [home, api]) {
    for (const [name, routes, writes] of REDIRECTED_POSTS) {
      const { reply, made } = redirectingApi(routes)
      await server.answerWith(reply)
      const outcome = await post(`${server.origin}/tasks`)
      expect.soft(outcome, name).toMatch(writes ? /^accepted$/ : /nothing shows that the write/)
      expect.soft(made, name).toHaveLength(writes)
    }
  }
  await home.answerWith(redirectingApi({ result: [303, '/tasks/7'] }).reply)
  expect(await post('/tasks', { redirect: 'manual' })).toMatch(/redirect is "manual"/)
  await Promise.all([home, api].map((server) => server.close()))
})
