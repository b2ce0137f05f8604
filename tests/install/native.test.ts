// The manual's React Native code, bundled by Metro and run on a real Hermes.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, test } from 'vitest'
import { projectFrom, saveDocumentedFiles } from './support/projects'
import { shell } from './support/shell'

const HERMES = `node_modules/hermes-engine-cli/${process.platform === 'darwin' ? 'osx' : 'linux64'}-bin/hermes`
let project: string

beforeAll(async () => {
  project = projectFrom('native')
  for (const heading of ['Focus', 'Network', 'Storage']) {
    saveDocumentedFiles('react-native.md', heading, project)
  }
  await shell(
    project,
    `npm install ./vendor/freshet-query-core-*.tgz ./vendor/freshet-react-query-*.tgz \\
      ./vendor/freshet-query-persist-*.tgz`,
  )
})

describe.each([
  ['exports', 'production'],
  ['main', 'development'],
])('resolved by `%s`, for %s', (resolution, mode) => {
  let first
  let second

  async function launch(disk = {}) {
    const bundle = readFileSync(join(project, `${mode}.js`), 'utf8')
    writeFileSync(
      join(project, 'launch.js'),
      `var EARLIER_DISK = ${JSON.stringify(disk)};\n${bundle}`,
    )
    return JSON.parse(await shell(project, `${HERMES} -w -Xmicrotask-queue launch.js`))
  }

  beforeAll(async () => {
    await shell(project, `node bundle.mjs ${mode}.js ${resolution} ${mode}`)
    first = await launch()
    second = await launch(first.disk)
  })

  test('runs on Hermes, and logs nothing', () => {
    expect(first.engine).toBe('0.12.0')
    expect([...first.logged, ...second.logged]).toEqual([])
  })

  test('a query loads, and a mutation refreshes it', () => {
    expect(first.steps.loaded.tasks).toBe('Read since 0')
    expect(first.steps.added).toMatchObject({
      tasks: 'Read,Write since 0',
      add: 'success',
      requests: ['GET /tasks', 'POST /tasks'],
    })
  })

  test('an async generator that Babel compiled streams', () => {
    expect(first.steps.streaming).toMatchObject({ generator: 'one by', experimental: 'one by' })
    expect(first.steps.loaded).toMatchObject({
      generator: 'one by one',
      experimental: 'one by one',
    })
  })

  test('a response that cannot stream arrives whole', () => {
    expect(first.steps.loaded.response).toBe('Hello there')
  })

  test('returning to the app refetches, and a repeat of the network’s state does not', () => {
    expect(first.steps.away).toMatchObject({ tasks: 'Read,Write since 0', requests: [] })
    expect(first.steps.back).toMatchObject({
      tasks: 'Read,Write,Walk since 0',
      requests: ['GET /tasks'],
    })
    expect(first.steps.stillOnline.requests).toEqual([])
  })

  test('data and an offline write outlive the app, and the write is sent once', () => {
    expect(first.steps.offline).toMatchObject({ add: 'paused', requests: [] })
    expect(second.steps.restored).toMatchObject({ tasks: 'Read,Write,Walk since 0', requests: [] })
    const { tasks, requests } = second.steps.reconnected
    expect(tasks).toBe('Read,Write,Walk,Sleep since 0')
    expect(requests.filter((request) => request.startsWith('POST'))).toHaveLength(1)
  })
})
