// Renders one app 2,000 times, 50 at a time, each time for another user, and prints what it found.
import { json } from 'node:stream/consumers'
import { setImmediate, setTimeout } from 'node:timers/promises'
import { getHeapSnapshot } from 'node:v8'

const { render } = await import(process.argv[2])
const BALLAST = 1000
let wrongPages = 0
let notes = []

async function request(user) {
  let html = ''
  await render(
    async (name) => {
      // Uneven, so that the requests of a batch interleave.
      for (let turn = (user * 7 + name.length) % 5; turn >= 0; turn--) await setImmediate()
      const ballast = Buffer.alloc(BALLAST, `${user}`).toString('hex')
      const note = { text: `user-${user}-`, written: new Date(0), ballast }
      notes.push(new WeakRef(note))
      return note
    },
    (chunk) => (html += chunk),
  )
  if ([...new Set(html.match(/user-\d+-/g))].join() !== `user-${user}-`) wrongPages++
}

/** From a snapshot, less compiled code. `heapUsed` differs by over a megabyte between equal runs. */
async function reachableBytes() {
  const { snapshot, nodes } = await json(getHeapSnapshot())
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [type, size] = [fields.indexOf('type'), fields.indexOf('self_size')]
  let bytes = 0
  for (let node = 0; node < nodes.length; node += fields.length)
    if (types[type][nodes[node + type]] !== 'code') bytes += nodes[node + size]
  return bytes
}

async function heapAfter(from, to) {
  for (let first = from; first < to; first += 50) {
    await Promise.all(Array.from({ length: 50 }, (_, i) => request(first + i)))
    // Or the tables of WeakMaps grow with however long V8 waits to collect.
    await setImmediate()
    globalThis.gc()
  }
  // A streamed query may end after its page.
  for (let turn = 0; turn < 10; turn++) await setImmediate()
  // A dropped client's timer ends in a task after the collection.
  for (let round = 0; round < 3; round++) {
    globalThis.gc()
    await setTimeout(10)
  }
  notes = notes.filter((note) => note.deref())
  await setImmediate()
  return reachableBytes()
}

const warm = await heapAfter(0, 500)
const growth = (await heapAfter(500, 2000)) - warm
console.log(JSON.stringify({ wrongPages, growth, notesKept: notes.length }))
