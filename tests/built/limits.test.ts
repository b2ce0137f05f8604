import { expect, test } from 'vitest'
import { runInNode } from './run'

test('an endless answer and an oversized state are refused under a 512 MB heap', async () => {
  const output = await runInNode(
    `import { createHttpClient, parseState } from '@freshet/query-core'
    import { once } from 'node:events'
    import { createServer } from 'node:http'
    const chunk = Buffer.from('[1],'.repeat(16_384))
    const server = createServer((_, response) => {
      const pour = () => { while (response.write(chunk)); }
      response.on('drain', pour).on('close', () => server.close()).write('[')
      pour()
    })
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const api = createHttpClient({ baseUrl: 'http://127.0.0.1:' + server.address().port })
    await api.request('/endless').catch((error) => console.log(error.message))
    try {
      parseState('{"queries":[' + '{},'.repeat(30_000_000) + '{}]}')
    } catch (error) {
      console.log(error.message)
    }`,
    '--max-old-space-size=512',
  )
  expect(output.split('\n')).toEqual([
    expect.stringMatching(/\/endless .* is over maxBytes/),
    expect.stringMatching(/The state is over 67108864 bytes/),
  ])
})
