import { expect, test } from 'vitest'
import { runInNode } from './run'

const imports = `import { environmentManager, QueryClient, QueryObserver } from '@freshet/query-core'`

test('an explicit gcTime does not keep the process open', async () => {
  const output = await runInNode(`${imports}
    globalThis.client = new QueryClient({ defaultOptions: { queries: { gcTime: 3_600_000 } } })
    console.log(await client.query({ queryKey: ['a'], queryFn: () => 'done' }))`)
  expect(output).toBe('done')
})

test('nor a dropped client in memory', async () => {
  const output = await runInNode(
    `${imports}
    async function handleRequest() {
      const client = new QueryClient({ defaultOptions: { queries: { gcTime: 3_600_000 } } })
      return new WeakRef(await client.query({ queryKey: ['a'], queryFn: () => ({}) }))
    }
    const responses = await Promise.all(Array.from({ length: 100 }, handleRequest))
    await new Promise((resolve) => setTimeout(resolve))
    gc()
    console.log(responses.filter((data) => data.deref()).length)`,
    '--expose-gc',
  )
  expect(output).toBe('0')
})

test('a retry that somebody awaits does keep the process open', async () => {
  const output = await runInNode(`${imports}
    let calls = 0
    const queryFn = async () => (calls++ ? 'second try' : Promise.reject())
    console.log(await new QueryClient().query({ queryKey: ['a'], queryFn, retry: 1, retryDelay: 20 }))`)
  expect(output).toBe('second try')
})

test('and so does polling, even when the app keeps no reference to it', async () => {
  const output = await runInNode(
    `${imports}
    environmentManager.setIsServer(() => false)
    let calls = 0
    const refetchInterval = ({ state }) => state.data !== 3 && 10
    new QueryObserver(new QueryClient(), { queryKey: ['a'], queryFn: () => ++calls, refetchInterval })
      .subscribe(() => setImmediate(gc))
    process.on('exit', () => console.log(calls))`,
    '--expose-gc',
  )
  expect(output).toBe('3')
})
