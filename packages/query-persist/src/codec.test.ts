// @vitest-environment node
import 'fake-indexeddb/auto'
import { randomBytes } from 'node:crypto'
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { memoryStorage } from '../../../tests/support/storage'
import { decode, encode, encodeWithFiles } from './codec'
import { joinFiles } from './storage/fileText'
import { indexedDbStore } from './storage/indexedDbStore'
import { keyValueStore } from './storage/keyValueStore'
import { Records } from './storage/records'
import { Channel } from './tabs/channel'

beforeEach(() => void vi.useRealTimers())

const bytes = randomBytes(40_001)
const bytesOf = async (blob) => Buffer.from(await blob.arrayBuffer())

function sample() {
  const photo = new File([bytes], 'é\n.png', { type: 'image/png', lastModified: 5 })
  const form = new FormData()
  form.append('tag', 'one\ntwo')
  form.append('tag', photo)
  return {
    photo,
    deep: new Map([[1n, [photo, new Blob([], { type: 'a/b' })]]]),
    form,
    at: new Date(0),
  }
}

async function expectSample({ photo, deep, form, at }) {
  const [same, empty] = deep.get(1n)
  const [text, attached] = form.getAll('tag')
  for (const file of [photo, attached]) {
    expect(file).toBeInstanceOf(File)
    expect([file.name, file.type, file.lastModified]).toEqual(['é\n.png', 'image/png', 5])
    expect(bytes.equals(await bytesOf(file))).toBe(true)
  }
  expect(same).toBe(photo)
  expect([empty instanceof File, empty.type, empty.size]).toEqual([false, 'a/b', 0])
  expect([text, at]).toEqual(['one\ntwo', new Date(0)])
}

test.each([
  ['IndexedDB', () => indexedDbStore('files')],
  ['a key-value store', () => keyValueStore(memoryStorage(), '')],
])('files come back from %s, beside format 1', async (_, openStore) => {
  const records = new Records(openStore, '', () => {})
  await records.writePrecious([
    ['failed:a', encodeWithFiles(sample())],
    ['failed:b', encode({})],
    ['failed:c', encodeWithFiles({})],
  ])
  const loaded = await records.load('failed', () => true)
  expect(loaded.map(({ format }) => format)).toEqual([2, 1, 2])
  await expectSample(loaded[0].record)
  await expectSample(records.parse('failed:a', await records.get('failed:a'), () => true))
})

test('a removal does not overtake the reading of a file', async () => {
  const storage = memoryStorage()
  const store = keyValueStore(storage, '')
  await Promise.all([
    store.write([['a', encodeWithFiles(sample())]]),
    store.write([['a', undefined]]),
  ])
  expect([storage.setItem.mock.calls.length, storage.items.size]).toEqual([1, 0])
})

test('as text, a file is a further line of base64, and one cut short is refused', async () => {
  const text = await joinFiles(encodeWithFiles(new Blob(['hello!'], { type: 'a/b' })))
  expect(text).toBe('2|[["Blob",1],[2,3,4],0,6,"a/b"]\naGVsbG8h')
  expect(await decode(text).text()).toBe('hello!')
  expect(() => decode(text.slice(0, -4))).toThrow('incomplete')
})

test('what cannot come back is named by its path', () => {
  expect(() => encodeWithFiles({ variables: { files: [new ReadableStream()] } })).toThrow(
    'variables.files[0] is neither plain data nor a file',
  )
  expect(() => encode({ file: new Blob([]) })).toThrow()
})

test('files and forms are kept with only what React Native has', async () => {
  const RealBlob = Blob
  const photo = Object.assign(new Blob([bytes]), { arrayBuffer: undefined })
  vi.stubGlobal(
    'FileReader',
    class {
      async readAsDataURL(blob) {
        this.result = `data:a/b;base64,${(await bytesOf(blob.slice())).toString('base64')}`
        this.onload()
      }
    },
  )
  vi.stubGlobal(
    'Blob',
    class extends RealBlob {
      constructor(parts, options) {
        if (parts.some(ArrayBuffer.isView)) throw new Error('not supported')
        super(parts, options)
      }
    },
  )
  const realFetch = fetch
  vi.stubGlobal('fetch', async (url) => ({
    blob: async () => new RealBlob([await (await realFetch(url)).arrayBuffer()]),
  }))
  vi.stubGlobal(
    'FormData',
    class {
      _parts = []
      append = (name, value) => this._parts.push([name, value])
    },
  )
  const form = new FormData()
  form.append('picked', { uri: 'file:///a.png' })
  const store = keyValueStore(memoryStorage(), '')
  await store.write([['a', encodeWithFiles({ photo, form })]])
  const back = decode(await store.get('a'))
  expect(bytes.equals(await bytesOf(back.photo))).toBe(true)
  expect(back.form._parts).toEqual([['picked', { uri: 'file:///a.png' }]])
})

test('a channel passes both formats, in order', async () => {
  const heard = []
  const [sender, receiver] = [0, 1].map(
    () =>
      new Channel(
        'files',
        (each) => heard.push(each),
        () => {},
      ),
  )
  onTestFinished(() => [sender, receiver].forEach((each) => each.close()))
  sender.post(sample(), { withFiles: true })
  sender.post('plain')
  await vi.waitFor(() => expect(heard[1]).toBe('plain'))
  await expectSample(heard[0])
})
