import 'fake-indexeddb/auto'
import { expect, onTestFinished, test, vi } from 'vitest'
import { indexedDbStore } from './indexedDbStore'

test.each([
  ['get', (store) => store.get('a'), 'text'],
  ['getAllKeys', (store) => store.keys(''), ['a']],
  ['getAll', (store) => store.list(''), { entries: [['a', 'text']], unread: [] }],
])(
  'an aborted %s is made again, and leaves no unhandled rejection',
  async (method, read, value) => {
    // The database runs on `setImmediate`.
    vi.useRealTimers()
    const unhandled = vi.fn()
    process.on('unhandledRejection', unhandled)
    onTestFinished(() => void process.off('unhandledRejection', unhandled))
    const store = indexedDbStore(method)
    await store.write([['a', 'text']], true)

    const original = IDBObjectStore.prototype[method]
    const spy = vi.spyOn(IDBObjectStore.prototype, method).mockImplementationOnce(function (
      ...args
    ) {
      const request = original.apply(this, args)
      this.transaction.abort()
      return request
    })
    expect(await read(store)).toEqual(value)
    expect([spy.mock.calls.length, unhandled.mock.calls]).toEqual([2, []])
  },
)
