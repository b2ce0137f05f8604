import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { memoryStorage } from '../../../../tests/support/storage'
import { pass } from '../../../../tests/support/time'
import { encode } from '../codec'
import { indexedDbStore } from './indexedDbStore'
import { keyValueStore } from './keyValueStore'
import { Records } from './records'

const NAMESPACE = 'freshet["app",null]'
const keyOf = (id, kind = 'write') => `${NAMESPACE}${kind}:${id}`
const put = (id, text = id, kind = 'write') => [keyOf(id, kind), encode({ text })]
const remove = (id) => [keyOf(id), undefined]

let storage, fails
beforeEach(() => {
  localStorage.clear()
  fails = {}
  storage = memoryStorage()
  for (const method of ['keys', 'getItem', 'setItem', 'removeItem']) {
    const real = storage[method]
    storage[method] = vi.fn(async (...args) => {
      if (fails[method]?.(...args)) throw new Error('disk I/O error')
      return real(...args)
    })
  }
})
const refuseChanges = () => (fails = { setItem: () => true, removeItem: () => true })

function open(store = keyValueStore(storage, NAMESPACE)) {
  const [report, recovered] = [vi.fn(), vi.fn()]
  const records = new Records(() => store, NAMESPACE, report)
  records.onRecovered(recovered)
  onTestFinished(() => records.close())
  const texts = async (kind = 'write') =>
    (await records.load(kind, () => true)).map(({ record }) => record.text).sort()
  return { records, report, recovered, texts }
}

describe('reading', () => {
  test('a record that fails costs only itself, and is offered again once it can be read', async () => {
    const { records, texts, report, recovered } = open()
    await records.writePrecious([put('a'), put('b')])
    fails.getItem = (key) => key === keyOf('a')
    expect([await texts(), await texts(), records.isIncomplete('write')]).toEqual([
      ['b'],
      ['b'],
      true,
    ])
    await pass(60_000)
    expect(report.mock.calls).toMatchObject([['unreadable', expect.stringContaining(':a'), {}]])
    expect(recovered).not.toHaveBeenCalled()
    fails = {}
    await pass(30_000)
    expect(recovered).toHaveBeenCalledOnce()
    expect([await texts(), records.isIncomplete('write')]).toEqual([['a', 'b'], false])
  })

  test('a first load that fails does not switch storage off', async () => {
    const { records, texts, report, recovered } = open()
    fails.keys = () => true
    expect([await texts(), report.mock.calls[0][0]]).toEqual([[], 'unavailable'])
    fails = {}
    expect(await records.writePrecious([put('a')])).toBe(true)
    await pass()
    expect([recovered.mock.calls.length, await texts()]).toEqual([1, ['a']])
  })

  test('a damaged index is reported, and the keys left in it are kept', async () => {
    delete storage.keys
    await open().records.writePrecious([put('a'), put('b')])
    const index = `${NAMESPACE}index`
    storage.items.set(index, storage.items.get(index).slice(2, -4).replace(/^/, '?"'))
    const { records, texts, report } = open()
    await records.writePrecious([put('c')])
    expect(await texts()).toEqual(['a', 'c'])
    expect(report.mock.calls).toMatchObject([['unreadable', expect.stringContaining('list'), {}]])
  })
})

describe('a change that fails', () => {
  test('rejects, is read back, and the newest is written with backoff', async () => {
    const { records, texts, recovered } = open()
    refuseChanges()
    await expect(records.writePrecious([put('a', 'old')])).rejects.toThrow('disk')
    await expect(records.writePrecious([put('a', 'new')])).rejects.toThrow('disk')
    expect([await texts(), await records.get(keyOf('a'))]).toEqual([['new'], put('a', 'new')[1]])
    await pass(300_000)
    expect(storage.setItem.mock.calls.length).toBeLessThan(20)
    expect(records.isUnwritten(keyOf('a'))).toBe(true)
    fails = {}
    await pass(30_000)
    expect([await open().texts(), records.isUnwritten(keyOf('a'))]).toEqual([['new'], false])
    expect([recovered.mock.calls.length, vi.getTimerCount()]).toEqual([1, 0])
  })

  test.each([
    ['another write works', (records) => records.write([put('q', 'q', 'query')])],
    ['it is flushed', (records) => records.flush()],
  ])('is written as soon as %s', async (_, act) => {
    const { records } = open()
    refuseChanges()
    await records.writePrecious([put('a')]).catch(() => {})
    fails = {}
    await act(records)
    await pass()
    expect(await open().texts()).toEqual(['a'])
  })

  test.each([
    ['clear()', (records) => records.clear()],
    ['close()', (records) => records.close()],
    ['its removal', (records) => records.writePrecious([remove('a')]).catch(() => {})],
    ['it has ceased to be current', (_, state) => (state.isCurrent = false)],
  ])('is not written after %s', async (_, act) => {
    const { records } = open()
    const state = { isCurrent: true }
    refuseChanges()
    await records.writePrecious([put('a')], () => state.isCurrent).catch(() => {})
    await act(records, state)
    fails = {}
    await pass(60_000)
    expect([storage.items.size, vi.getTimerCount()]).toEqual([0, 0])
  })

  test('for its size fails no other call, and is not tried along with each', async () => {
    const { records } = open()
    const makeRoom = (records.makeRoom = vi.fn(async () => false))
    storage.quota = 2000
    const huge = Array.from({ length: 20 }, (_, i) => put(`huge${i}`, 'x'.repeat(3000)))
    const outcomes = await Promise.allSettled(
      [...huge, put('small')].map((change) => records.writePrecious([change])),
    )
    expect(outcomes.map(({ status }) => status)).toEqual([
      ...huge.map(() => 'rejected'),
      'fulfilled',
    ])
    storage.setItem.mockClear()
    for (let i = 0; i < 200; i++) await records.writePrecious([put('small', `${i}`)])
    await pass()
    expect(storage.setItem.mock.calls.length).toBeLessThan(240)
    expect(makeRoom).toHaveBeenCalledOnce()
  })

  test('keeps the record that it was to replace', async () => {
    const { records } = open()
    await records.writePrecious([put('a')])
    fails.setItem = () => true
    await expect(records.writePrecious([put('a', 'a', 'failed'), remove('a')])).rejects.toThrow()
    await pass(5000)
    expect(await open().texts()).toEqual(['a'])
    fails = {}
    await pass(30_000)
    expect([...storage.items.keys()]).toEqual([keyOf('a', 'failed')])
  })
})

describe('a removal that fails', () => {
  test('leaves a tombstone, which a later load sweeps away', async () => {
    const { records } = open()
    await records.writePrecious([put('a')])
    fails.removeItem = () => true
    expect(await records.writePrecious([remove('a')])).toBe(true)
    const next = open()
    expect([await next.texts(), await next.records.get(keyOf('a'))]).toEqual([[], null])
    fails = {}
    await next.texts()
    await next.records.settled()
    expect([storage.items.size, next.report.mock.calls]).toEqual([0, []])
  })

  test('is noted in localStorage if the store takes nothing, and the next page finishes it', async () => {
    const { records } = open()
    await records.writePrecious([put('a')])
    refuseChanges()
    await expect(records.writePrecious([put('a', 'a', 'id'), remove('a')])).rejects.toThrow()
    records.close()
    const next = open()
    expect([await next.records.get(keyOf('a')), await next.texts()]).toEqual([null, []])
    fails = {}
    await pass(1000)
    expect([storage.items.size, localStorage.length]).toEqual([0, 0])
  })

  test('spares what another tab writes under that key afterwards', async () => {
    const { records, texts } = open()
    await records.writePrecious([put('a')])
    refuseChanges()
    await records.writePrecious([remove('a')]).catch(() => {})
    fails = {}
    await open().records.writePrecious([put('a', 'again')])
    await pass(60_000)
    expect(await texts()).toEqual(['again'])
  })
})

test('clear() deletes a record that cannot be read, and rejects if it cannot list them', async () => {
  const { records } = open()
  await records.writePrecious([put('a')])
  fails = { keys: () => true }
  await expect(records.clear()).rejects.toThrow('disk')
  fails = { getItem: () => true }
  await records.clear()
  expect(storage.items.size).toBe(0)
})

test('the calls of one tick share a write, and a full outage costs few more', async () => {
  const store = keyValueStore(storage, NAMESPACE)
  const write = vi.spyOn(store, 'write')
  const { records } = open(store)
  fails.setItem = () => true
  await Promise.allSettled(
    Array.from({ length: 10_000 }, (_, i) => records.writePrecious([put(i)])),
  )
  expect(write.mock.calls.length).toBeLessThan(50)
  storage.setItem = (key, text) => storage.items.set(key, text)
  write.mockClear()
  await pass(1000)
  expect([write.mock.calls.length, storage.items.size]).toEqual([1, 10_000])
})

test.each([
  ['missing', undefined],
  [
    'refused',
    {
      open() {
        throw new DOMException('Denied', 'SecurityError')
      },
    },
  ],
])(
  'where IndexedDB is %s, calls resolve, it is told once, and no timer runs',
  async (_, indexedDB) => {
    vi.stubGlobal('indexedDB', indexedDB)
    const { records, texts, report } = open(indexedDbStore('app'))
    expect([
      await records.writePrecious([put('a')]),
      await records.write([put('b')]),
      await texts(),
      await records.get(keyOf('a')),
      await records.clear(),
    ]).toEqual([false, false, [], undefined, undefined])
    expect(report.mock.calls).toMatchObject([
      ['unavailable', expect.stringContaining('cannot be used'), {}],
    ])
    expect(vi.getTimerCount()).toBe(0)
  },
)

test('under random faults, reads give the newest changes, and storage has them in the end', async () => {
  for (let seed = 1; seed <= 100; seed++) {
    let state = seed * 7919
    const random = (below) => (state = (state * 48271) % 2147483647) % below
    storage.items.clear()
    const { records, texts } = open()
    const model = new Map()
    fails = { setItem: () => !random(2), removeItem: () => !random(2) }
    for (let step = 0; step < 40; step++) {
      const id = random(4)
      const isPut = random(3)
      if (isPut) model.set(id, `${id} at ${step}`)
      else model.delete(id)
      records.writePrecious([isPut ? put(id, model.get(id)) : remove(id)]).catch(() => {})
      for (let ticks = random(30); ticks > 0; ticks--) await null
      if (!random(8)) await pass(random(3000))
      if (!random(6)) expect(await texts(), `seed ${seed}`).toEqual([...model.values()].sort())
    }
    fails = {}
    await pass(60_000)
    expect(await open().texts(), `seed ${seed}`).toEqual([...model.values()].sort())
    expect(localStorage.length).toBe(0)
  }
})
