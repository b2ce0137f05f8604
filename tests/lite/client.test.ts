import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { answer, counter, failure, pass } from '../support/time'
import { cores, restoreNetwork, setOnline, setVisible } from './entries'

describe.each(cores)('the %s entry', (_, core) => {
  let client: InstanceType<typeof core.QueryClient>
  beforeEach(() => (client = new core.QueryClient()).mount())
  afterEach(() => {
    client.unmount()
    restoreNetwork(core)
  })

  function observe(options) {
    const observer = new core.QueryObserver(client, { queryKey: ['a'], ...options })
    const shown = []
    const leave = observer.subscribe(({ data }) => data === shown.at(-1) || shown.push(data))
    return { shown, leave, result: () => observer.getCurrentResult() }
  }

  test('observers share a request, whatever the order of the fields in their keys', async () => {
    const queryFn = counter()
    const first = observe({ queryKey: [{ a: 1, b: 2 }], queryFn })
    const second = observe({ queryKey: [{ b: 2, a: 1, c: undefined }], queryFn })
    await pass(10)
    expect([first.shown, second.shown]).toEqual([[1], [1]])
  })

  test.each([
    [['a', 1], ['a'], true],
    [['a', 1], ['a', '1'], false],
    [['a'], ['a', undefined], false],
    [['a', undefined, 1], ['a', undefined], true],
    [['a', { b: { c: 1, d: 2 } }], ['a', { b: { c: 1 } }], true],
    [['a', { b: 1 }], ['a', { b: undefined }], false],
    [['a', 'text'], ['a', {}], false],
    [['a', {}], ['a', []], false],
    [[new Date(1)], [new Date(1)], true],
    [[new Date(1)], [new Date(2)], false],
  ])('the key %j is invalidated by %j: %s', (key, queryKey, matches) => {
    const { result } = observe({ queryKey: key, queryFn: counter(), initialData: 0, staleTime: 9 })
    void client.invalidateQueries({ queryKey })
    expect(result().isFetching).toBe(matches)
  })

  test('a slow response from before an invalidation never replaces a later one', async () => {
    const queryFn = vi.fn(answer('new', 10)).mockImplementationOnce(answer('old', 50))
    const { shown } = observe({ queryFn })
    client.setQueryData(['a'], 'written')
    void client.invalidateQueries()
    await pass(100)
    expect(shown).toEqual(['written', 'new'])
  })

  test('an invalidation during the first load waits for one more request', async () => {
    const { shown } = observe({ queryFn: counter(), staleTime: Infinity })
    const invalidated = Promise.all([client.invalidateQueries(), client.invalidateQueries()])
    const seen = invalidated.then(() => client.getQueryData(['a']))
    await pass(100)
    expect([shown, await seen]).toEqual([[1, 2], 2])
  })

  test('a prefetch that was invalidated on its way is stale', async () => {
    const options = { queryKey: ['a'], queryFn: counter(), staleTime: Infinity }
    void client.prefetchQuery(options)
    void client.invalidateQueries()
    await pass(10)
    expect(observe(options).result()).toMatchObject({ data: 1, isFetching: true })
  })

  test('a response from before `clear` is dropped', async () => {
    const { result } = observe({ queryFn: counter() })
    client.clear()
    await pass(100)
    expect(client.getQueryData(['a'])).toBeUndefined()
    expect(result()).toMatchObject({ data: undefined, fetchStatus: 'idle' })
  })

  test('new data keeps the parts that have not changed', () => {
    const write = (data) => client.setQueryData<any>(['a'], data)
    const first = write({ rows: [{ n: 1 }, { n: 2 }], gone: undefined })
    expect(write(structuredClone(first))).toBe(first)
    const second = write({ rows: [{ n: 1 }, { n: 3 }], other: undefined })
    expect(second.rows[0]).toBe(first.rows[0])
    expect(second).toStrictEqual({ rows: [{ n: 1 }, { n: 3 }], other: undefined })
    expect(write({ rows: second.rows, third: undefined })).toHaveProperty('third')
  })

  test('data may be cyclic, hold a Map, or have a field named __proto__', () => {
    const cyclic = () => {
      const node = { next: {} }
      return (node.next = node)
    }
    const samples = [cyclic, () => new Map([[1, 2]])]
    for (const data of samples.flatMap((make) => [make(), make()]))
      expect(client.setQueryData(['a'], data)).toBe(data)
    client.setQueryData(['a'], { n: 1 })
    const stored = client.setQueryData(['a'], JSON.parse('{"__proto__":{"n":2}}'))
    expect([stored.n, Object.keys(stored)]).toEqual([undefined, ['__proto__']])
  })

  test('retries back off, and wait for a hidden page', async () => {
    const queryFn = failure('down', 0)
    const { result } = observe({ queryFn })
    await pass(1010)
    setVisible(false)
    await pass(60_000)
    expect([queryFn.mock.calls.length, result().fetchStatus]).toEqual([2, 'paused'])
    setVisible(true)
    await pass(3990)
    expect(queryFn).toHaveBeenCalledTimes(3)
    await pass(20)
    expect(result()).toMatchObject({ status: 'error', error: { message: 'down' } })
  })

  test('undefined is an error, and is not retried', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {})
    const { result } = observe({ queryFn: answer(undefined) })
    await pass(10)
    expect(result().error.message).toBe('["a"] data is undefined')
  })

  test('a listener that throws stops neither the fetch nor the others', async () => {
    const report = vi.spyOn(console, 'error').mockImplementation(() => {})
    vi.stubGlobal('reportError', report)
    const observer = new core.QueryObserver(client, { queryKey: ['a'], queryFn: counter() })
    observer.subscribe(() => JSON.parse('{'))
    const { shown } = observe({ queryFn: counter() })
    await pass(10)
    expect(shown).toEqual([1])
    expect(report).toHaveBeenCalledWith(expect.any(SyntaxError))
  })

  test('an unused query goes after five minutes, and an endless wait does not end at once', async () => {
    const queryFn = counter()
    const { leave } = observe({ queryFn, refetchInterval: Infinity })
    void client.prefetchQuery({ queryKey: ['kept'], queryFn, gcTime: 2 ** 32 })
    await pass(400_000)
    leave()
    await pass(299_000)
    expect(client.getQueryData(['a'])).toBe(1)
    await pass(2000)
    expect([client.getQueryData(['a']), client.getQueryData(['kept'])]).toEqual([undefined, 2])
  })

  test('a client listens until its last mount is undone', async () => {
    const { shown } = observe({ queryFn: counter() })
    client.mount()
    for (let mounts = 2; mounts; mounts--) {
      await pass(10)
      client.unmount()
      setOnline(true)
    }
    await pass(10)
    expect(shown).toEqual([1, 2])
  })

  test('pagination refuses a page that is no whole number, and options with no way to page', () => {
    const options = { queryKey: ['a'], queryFn: counter() }
    const observer = new core.PaginationObserver(client, { ...options, getPageCount: () => 2 })
    expect(() => observer.fetchPage(1.5)).toThrow('A page id must be a whole number')
    expect(() => new core.PaginationObserver(client, options)).toThrow('needs getPageCount')
  })
})
