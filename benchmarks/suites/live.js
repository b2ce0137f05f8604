import { limitCache, QueryClient, QueryObserver, readEvents } from 'library'
import { keyOf, taskOf, times } from './work.js'

const headers = { 'Content-Type': 'text/event-stream' }
const named = (count) => count.toLocaleString('en')

/** The processor's time where there is one, so that other work on the machine does not bend the proportions. */
function now() {
  const usage = globalThis.process?.cpuUsage?.()
  return usage ? (usage.user + usage.system) / 1000 : performance.now()
}

const timed = (run) => async () => {
  const start = now()
  const check = await run()
  return { figure: now() - start, check }
}

function reading(text, chunkSize) {
  const bytes = new TextEncoder().encode(text)
  let sent = 0
  const pull = (controller) =>
    sent < bytes.length
      ? controller.enqueue(bytes.subarray(sent, (sent += chunkSize)))
      : controller.close()
  async function run() {
    let length = 0
    const response = new Response(new ReadableStream({ pull }), { headers })
    for await (const { data } of readEvents(response)) length += data.length
    return length
  }
  return { measure: timed(run) }
}

const events = (count, chunkSize) => () =>
  reading(
    times(count, (i) => `id: ${i}\ndata: ${JSON.stringify(taskOf(i))}\n\n`).join(''),
    chunkSize,
  )

const longLine = (megabytes) => () => reading(`data: ${'x'.repeat(megabytes * 2 ** 20)}\n\n`, 1024)

/** The cache is full, and half of it is observed. */
const newKeys = (maxQueries) => () => {
  const client = new QueryClient()
  limitCache(client, { maxQueries })
  for (let i = 0; i < maxQueries; i++) {
    client.setQueryData(keyOf(i), i)
    if (i % 2) new QueryObserver(client, { queryKey: keyOf(i), enabled: false }).subscribe(() => {})
  }
  async function run() {
    for (let i = maxQueries; i < maxQueries + 100_000; i++) await client.setQueryData(keyOf(i), i)
    return client.getQueryCache().getAll().length
  }
  return { measure: timed(run), end: () => client.clear() }
}

export const live = Object.fromEntries([
  ...[10_000, 100_000].flatMap((count) => [
    [`read ${named(count)} events, in chunks of 1 kB`, events(count, 1024)],
    [`read ${named(count)} events, in one chunk`, events(count, Infinity)],
  ]),
  ...[1.5, 15].map((size) => [`read one event of ${size} MB, in chunks of 1 kB`, longLine(size)]),
  ...[500, 50_000].map((max) => [`100,000 new keys, under a limit of ${named(max)}`, newKeys(max)]),
])
