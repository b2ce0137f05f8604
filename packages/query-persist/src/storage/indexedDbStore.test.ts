import 'fake-indexeddb/auto'
import { IDBFactory } from 'fake-indexeddb'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { encode } from '../codec'
import { indexedDbStore } from './indexedDbStore'
import { Records } from './records'

const put = (id, text = id) => [`write:${id}`, encode({ text })]

beforeEach(() => {
  // The database runs on `setImmediate`.
  vi.useRealTimers()
  vi.useFakeTimers({
    toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date'],
  })
  vi.stubGlobal('indexedDB', new IDBFactory())
  localStorage.clear()
})

async function passSeconds(seconds) {
  for (let i = 0; i <= seconds; i++) {
    if (i) vi.advanceTimersByTime(1000)
    for (let turn = 0; turn < 30; turn++) await new Promise(setImmediate)
  }
}

function open() {
  const [report, recovered] = [vi.fn(), vi.fn()]
  const records = new Records(() => indexedDbStore('app'), '', report)
  records.onRecovered(recovered)
  onTestFinished(() => records.close())
  const texts = async () =>
    (await records.load('write', () => true)).map(({ record }) => record.text)
  return { records, texts, recovered, messages: () => report.mock.calls.map(([, text]) => text) }
}

function failingRequest() {
  const request = new IDBRequest()
  Object.defineProperty(request, 'error', { value: new DOMException('Lost', 'UnknownError') })
  request.addEventListener = (type, listener) => type === 'error' && setImmediate(listener)
  return request
}

const transactionOf = (newRequest) => ({
  done: new Promise(() => {}),
  store: Object.fromEntries(
    ['put', 'delete', 'getAll', 'getAllKeys'].map((name) => [name, newRequest]),
  ),
})

const DEATHS = {
  throws() {
    throw new DOMException('The connection is closing', 'InvalidStateError')
  },
  'fails requests': () => transactionOf(() => Promise.reject(new DOMException('', 'UnknownError'))),
  'never answers': () => transactionOf(() => new Promise(() => {})),
}

// Replaced once and for all, as `idb` remembers the methods that it has wrapped.
let deathOf
const { transaction } = IDBDatabase.prototype
IDBDatabase.prototype.transaction = function (...args) {
  return deathOf?.(this) ?? transaction.apply(this, args)
}
beforeEach(() => void (deathOf = undefined))

test.each(Object.keys(DEATHS))(
  'a connection that %s is replaced, and calls keep their order',
  async (how) => {
    const { records, texts, messages } = open()
    await records.writePrecious([put('a')])
    let dead
    deathOf = (database) => ((dead ??= database) === database ? DEATHS[how]() : undefined)
    const calls = Promise.all([
      records.write([put('b', 'old')]),
      records.write([put('b', 'new')]),
      texts(),
    ])
    await passSeconds(5)
    expect(await calls).toEqual([true, true, ['a', 'new']])
    expect([await open().texts(), messages()]).toEqual([['a', 'new'], []])
  },
)

test('a write that is made again does not undo a later one', async () => {
  const { records } = open()
  deathOf = vi.fn().mockImplementationOnce(DEATHS['never answers'])
  void records.write([put('a', 'old'), put('b')])
  await records.write([put('a', 'new')])
  await passSeconds(5)
  expect(await open().texts()).toEqual(['new', 'b'])
})

test.each(Object.keys(DEATHS))(
  'if the next connection %s too, changes are kept for later',
  async (how) => {
    const { records, recovered } = open()
    await records.writePrecious([put('done')])
    deathOf = DEATHS[how]
    const calls = Promise.allSettled([
      records.writePrecious([put('a')]),
      records.writePrecious([['write:done', undefined]]),
    ])
    await passSeconds(15)
    expect(await calls).toMatchObject([{ status: 'rejected' }, { status: 'rejected' }])
    deathOf = undefined
    expect(await open().records.get('write:done')).toBe(null)
    await passSeconds(30)
    expect([await open().texts(), recovered.mock.calls.length]).toEqual([['a'], 1])
  },
)

test('an open that hangs holds up one call, and is tried again', async () => {
  await open().records.writePrecious([put('a')])
  vi.spyOn(indexedDB, 'open').mockReturnValueOnce(new IDBOpenDBRequest())
  const { records, texts, recovered, messages } = open()
  const loading = texts()
  await passSeconds(5)
  expect([await loading, messages()]).toEqual([[], [expect.stringContaining('does not open')]])
  await expect(records.writePrecious([put('b')])).rejects.toThrow('does not open')
  await passSeconds(1)
  expect([recovered.mock.calls.length, await open().texts()]).toEqual([1, ['a', 'b']])
})

test('an open that fails is tried again, and queries are stored then', async () => {
  vi.spyOn(indexedDB, 'open').mockImplementationOnce(failingRequest)
  const { records, messages } = open()
  expect(await records.write([put('a')])).toBe(false)
  await passSeconds(1)
  expect([await open().texts(), messages()]).toEqual([
    ['a'],
    [expect.stringContaining('failed to open')],
  ])
})

test('a thread that is busy for 8 seconds does not time the open out', async () => {
  await open().records.writePrecious([put('a')])
  const timers = [vi.spyOn(globalThis, 'setTimeout'), vi.spyOn(globalThis, 'setInterval')]
  const { texts, messages } = open()
  const loading = texts()
  // Afterwards each overdue timer fires once, before the database is heard.
  vi.setSystemTime(Date.now() + 8000)
  for (const [callback] of timers.flatMap(({ mock }) => mock.calls)) callback()
  expect([await loading, messages()]).toEqual([['a'], []])
})

test('a record that cannot be read costs only itself', async () => {
  const { records, texts, messages } = open()
  await records.writePrecious([put('a'), put('b')])
  const { get } = IDBObjectStore.prototype
  vi.spyOn(IDBObjectStore.prototype, 'getAll').mockImplementation(failingRequest)
  vi.spyOn(IDBObjectStore.prototype, 'get').mockImplementation(function (key) {
    return key === 'write:a' ? failingRequest() : get.call(this, key)
  })
  expect([await texts(), messages()]).toEqual([['b'], [expect.stringContaining('write:a')]])
})

test('queries that take several transactions to read come back once each', async () => {
  const { records } = open()
  const keys = Array.from({ length: 1001 }, (_, i) => `query:${i}`)
  await records.write([...keys, 'write:a'].map((key) => [key, encode({ key })]))
  const loaded = await records.load('query', () => true)
  expect(loaded.map(({ record }) => record.key)).toEqual(keys.sort())
})

test('a load sweeps tombstones away, but not a record that has replaced one', async () => {
  const store = indexedDbStore('app')
  await store.write([['write:a', '2|'], put('b')], true)
  await store.sweep(['write:b'])
  const { records, texts } = open()
  expect(await texts()).toEqual(['b'])
  await records.settled()
  expect(await store.keys('')).toEqual(['write:b'])
})
