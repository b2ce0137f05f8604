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

const perRequest = `${imports}
  import { AsyncLocalStorage } from 'node:async_hooks'
  import { setTimeout as sleep } from 'node:timers/promises'
  const request = new AsyncLocalStorage()`

test('a gcTime does not keep the store of the request that began it', async () => {
  const output = await runInNode(
    `${perRequest}
    async function handleRequest() {
      const client = (request.getStore().client = new QueryClient())
      await client.query({ queryKey: ['a'], queryFn: () => ({}), gcTime: 3_600_000 })
      return new WeakRef(request.getStore())
    }
    const stores = await Promise.all(Array.from({ length: 100 }, () => request.run({}, handleRequest)))
    await sleep()
    gc()
    console.log(stores.filter((store) => store.deref()).length)`,
    '--expose-gc',
  )
  expect(output).toBe('0')
})

test('the timer of a dropped client goes with it, and that of a kept one still collects', async () => {
  const output = await runInNode(
    `${perRequest}
    import { timeoutManager } from '@freshet/query-core'
    const timers = []
    timeoutManager.setTimeoutProvider({
      clearTimeout,
      setTimeout(callback, delay) {
        const timer = setTimeout(callback, delay)
        if (delay > 1_000_000) timers.push(new WeakRef(timer))
        return timer
      },
    })
    function fill(gcTime) {
      const client = new QueryClient({ defaultOptions: { queries: { gcTime } } })
      client.setQueryData(['a'], 1)
      return client
    }
    const kept = fill(20)
    for (let i = 0; i < 100; i++) fill(3_600_000)
    const left = () => [timers.filter((timer) => timer.deref()).length, kept.getQueryCache().getAll().length]
    for (let round = 0; round < 100 && left().some(Boolean); round++) {
      await sleep(10)
      gc()
    }
    console.log(timers.length, ...left())`,
    '--expose-gc',
  )
  expect(output).toBe('100 0 0')
})

test.each([
  [
    'a retry',
    `(user) => client.prefetchQuery({
      queryKey: [user], retry: 1, retryDelay: 10,
      queryFn: () => Promise.reject(note(user)),
    })`,
  ],
  [
    'a mutation that waited for its scope',
    `(user) => mutate({ scope: { id: 'all' }, mutationFn: () => sleep(5, note(user)) })`,
  ],
  [
    'a mutation that waited for its undo window',
    `(user) => mutate({ undoTimeout: 10, mutationFn: async () => note(user) })`,
  ],
])('on a shared client, %s runs in the request that began it', async (_, begin) => {
  const output = await runInNode(`${perRequest}
    import { MutationObserver } from '@freshet/query-core'
    const client = new QueryClient()
    const mutate = (options) => new MutationObserver(client, options).mutate()
    const calls = new Set()
    const note = (user) => calls.add(user + ' as ' + request.getStore())
    await Promise.all(['a', 'b'].map((user) => request.run(user, ${begin}, user)))
    console.log([...calls].join())`)
  expect(output).toBe('a as a,b as b')
})

test.each([
  ['Node’s modules', 'refuse'],
  ['the context of the import', '() => ({ AsyncLocalStorage: { snapshot: () => refuse } })'],
])('a runtime that refuses %s still collects', async (_, getBuiltinModule) => {
  const output = await runInNode(`
    const refuse = () => { throw new Error('not supported here') }
    process.getBuiltinModule = ${getBuiltinModule}
    const { QueryClient } = await import('@freshet/query-core')
    const client = new QueryClient({ defaultOptions: { queries: { gcTime: 1 } } })
    client.setQueryData(['a'], 1)
    const alive = setInterval(() => {}, 1000)
    client.getQueryCache().subscribe(({ type }) => (console.log(type), clearInterval(alive)))`)
  expect(output).toBe('removed')
})
