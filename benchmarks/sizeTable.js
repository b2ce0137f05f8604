import { gzipSync } from 'node:zlib'
import { bundle } from './bundle.js'
import { OURS, PEER } from './groups.js'
import { ENTRIES, sizeOf } from './size.js'
import { markdownTable } from './tables.js'

const USUAL = 'QueryClient, QueryClientProvider, useQuery, useMutation'
const bytes = (size) => size.toLocaleString('en')

/** What a typical app imports from each package. */
export async function sizeTable() {
  const rows = []
  for (const [name, names] of ENTRIES) {
    rows.push([
      `${name}: ${names}`,
      bytes(await sizeOf(`@freshet/${name}`, names)),
      bytes(await sizeOf(`@tanstack/${name}`, names)),
      name === 'react-query' ? bytes(await sizeOf('swr', 'default, SWRConfig, useSWRConfig')) : '',
    ])
  }
  const lite = bytes(await sizeOf('@freshet/react-query/lite', USUAL))
  rows.push([`[react-query/lite](lite.md): ${USUAL}`, lite, '', ''])
  return markdownTable(['Gzipped bytes', OURS, PEER, 'SWR'], rows)
}

const LIST_HELPERS = 'optimisticCreate, optimisticUpdate, optimisticDelete'
const PERSIST = { '@freshet/query-persist': 'persistClient' }
const PEER_REACT = { '@tanstack/react-query': USUAL }
const PEER_PERSIST = {
  '@tanstack/query-persist-client-core': 'persistQueryClient',
  '@tanstack/query-async-storage-persister': 'createAsyncStoragePersister',
}
const PEER_DB = { '@tanstack/db': 'createCollection, createLiveQueryCollection, eq' }
const react = (...names) => ({ '@freshet/react-query': [USUAL, ...names].join() })

/** What an app needs, and what it imports for that on each side. */
const NEEDS = [
  ['Queries and mutations', react(), PEER_REACT],
  ['And optimistic layers on lists', react(LIST_HELPERS), { ...PEER_REACT, ...PEER_DB }],
  [
    'And storage, with an outbox',
    { ...react(LIST_HELPERS), ...PERSIST },
    { ...PEER_REACT, ...PEER_DB, ...PEER_PERSIST },
  ],
  [
    'And one write for all the queries that hold an item',
    { ...react(LIST_HELPERS, 'defineEntity, useEntity'), ...PERSIST },
    { ...PEER_REACT, ...PEER_DB, ...PEER_PERSIST },
  ],
]

async function sizeOfAll(imports) {
  const entry = Object.entries(imports).map(([from, names]) => `export { ${names} } from '${from}'`)
  const options = { minify: true, external: ['react'], logLevel: 'error' }
  return gzipSync(await bundle(entry.join('\n'), options), { level: 9 }).length
}

/** React apps that can do the same. */
export async function likeForLikeTable() {
  const rows = []
  for (const [need, ours, peer] of NEEDS)
    rows.push([need, bytes(await sizeOfAll(ours)), bytes(await sizeOfAll(peer))])
  return markdownTable(['Gzipped bytes', OURS, 'TanStack'], rows)
}

/** The sizes that the README quotes, in kB. */
export async function headlineSizes() {
  const ours = await sizeOfAll(react())
  const entities = (await sizeOfAll(react('defineEntity, useEntity'))) - ours
  const sizes = { reactSize: ours, peerSize: await sizeOfAll(PEER_REACT), entitiesSize: entities }
  return Object.entries(sizes).map(([name, size]) => [name, (size / 1000).toFixed(1)])
}
