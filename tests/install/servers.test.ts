// Production builds of the manual's Nuxt and SvelteKit code. Each app's API numbers its answers.
import { spawn } from 'node:child_process'
import { createServer, type AddressInfo } from 'node:net'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { usePages } from './support/browser'
import { projectFrom, saveDocumentedFiles } from './support/projects'
import { shell } from './support/shell'

const frameworks = {
  Nuxt: {
    build: 'nuxt build',
    server: '.output/server/index.mjs',
    paths: ['/'],
    hasHydrated: 'window.useNuxtApp?.().isHydrating === false',
  },
  SvelteKit: {
    build: 'vite build',
    server: 'build/index.js',
    paths: ['/', '/from-server'],
    hasHydrated: '!!document.getElementById("svelte-announcer")',
  },
}

const newPage = usePages()
let project: string

beforeAll(async () => {
  project = projectFrom('servers')
  await shell(
    project,
    `npm install ./vendor/freshet-query-core-*.tgz ./vendor/freshet-vue-query-*.tgz \\
      ./vendor/freshet-svelte-query-*.tgz`,
  )
})

/** Nuxt takes a port of 0 for none, so one has to be found for it. */
async function freePort() {
  const server = createServer()
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address() as AddressInfo
  await new Promise((resolve) => server.close(resolve))
  return port
}

/** Runs in the page. Frameworks repair some mismatches in silence, so this notes what `main` shows. */
function watchMain() {
  const main = document.querySelector('main')!
  const shown = () => {
    if (!main.isConnected) return 'Replaced'
    return main.textContent!.trim() + (main.querySelector(':disabled') ? ' (fetching)' : '')
  }
  const screens = new Set([shown()])
  const everything = { subtree: true, childList: true, characterData: true, attributes: true }
  new MutationObserver(() => screens.add(shown())).observe(document, everything)
  Object.assign(window, { screens })
}

describe.each(Object.entries(frameworks))('%s', (name, framework) => {
  let origin: string
  let server

  beforeAll(async () => {
    const folder = join(project, name.toLowerCase())
    // These need a later Node than the workspace does, which the app has as a package.
    const bin = join(project, 'node_modules/.bin')
    saveDocumentedFiles('server-rendering.md', name, folder)
    await shell(folder, `PATH='${bin}':$PATH ${framework.build}`)

    const port = await freePort()
    origin = `http://127.0.0.1:${port}`
    server = spawn(join(bin, 'node'), [framework.server], {
      cwd: folder,
      env: { HOST: '127.0.0.1', PORT: String(port), NODE_ENV: 'production' },
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    await new Promise((resolve, reject) => {
      server.stdout.on('data', (text) => /listening/i.test(text) && resolve(undefined))
      server.on('exit', (code) => reject(new Error(`The server ended with code ${code}.`)))
    })
  })
  afterAll(() => void server?.kill('SIGKILL'))

  async function nextAnswer() {
    const [answer] = await (await fetch(`${origin}/api/tasks`)).json()
    return Number(answer.split(' ')[1]) + 1
  }

  /** Opens a page with its scripts held back until the server's markup is being watched. */
  async function hydrate(path: string) {
    const { page, errors } = await newPage()
    const requests: string[] = []
    page.on('request', (request) => request.url().includes('/api/') && requests.push(request.url()))
    page.on('console', (message) => message.type() === 'warning' && errors.push(message.text()))

    let release
    const released = new Promise((resolve) => (release = resolve))
    await page.route('**/*.js', (route) => released.then(() => route.continue()))
    await page.goto(origin + path, { waitUntil: 'commit' })
    await page.waitForFunction('document.readyState !== "loading"')
    await page.evaluate(watchMain)
    release()
    await page.waitForFunction(framework.hasHydrated)

    const screens = () => page.evaluate('[...screens]')
    const shows = (answer: number) =>
      expect.poll(() => page.locator('main p').allTextContents()).toEqual([`Answer ${answer}`])
    return { page, errors, requests, screens, shows }
  }

  const screenOf = (answer: number) => expect.stringMatching(`^Answer ${answer} ?Refresh$`)

  test.each(framework.paths)('%s hydrates with no mismatch and no second request', async (path) => {
    const answer = await nextAnswer()
    const { page, errors, requests, screens, shows } = await hydrate(path)
    expect(await screens()).toEqual([screenOf(answer)])
    expect(requests).toEqual([])

    await page.getByRole('button').click()
    await shows(answer + 1)
    expect(requests).toHaveLength(1)
    expect(errors).toEqual([])
  })

  if (name === 'SvelteKit') {
    test('a streamed query is not fetched again', async () => {
      const answer = await nextAnswer()
      const { errors, requests, screens, shows } = await hydrate('/streamed')
      await shows(answer)
      expect(await screens()).toEqual(['Refresh (fetching)', screenOf(answer)])
      expect({ errors, requests }).toEqual({ errors: [], requests: [] })
    })
  }

  test('each request has a cache of its own', async () => {
    const answer = await nextAnswer()
    for (const expected of [answer, answer + 1]) {
      expect(await (await fetch(origin)).text()).toContain(`Answer ${expected}<`)
    }
  })

  test('a page that is wrong is noticed, and navigating from it loads once', async () => {
    const answer = await nextAnswer()
    const { page, requests, screens, shows } = await hydrate('/wrong-page')
    expect(await screens()).toEqual(['Server', 'Browser'])
    await page.waitForFunction(
      () => performance.getEntriesByName(`${location.origin}/api/tasks`).length,
    )

    await page.getByRole('link').click()
    await shows(answer + 1)
    expect(requests).toHaveLength(2)
  })
})
