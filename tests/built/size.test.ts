import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { ENTRIES, sizeOf } from '../../benchmarks/size.js'
import { chunksOf } from './viteApp'

test.each(ENTRIES)('%s (%s) stays within %i gzipped bytes', async (name, names, budget) => {
  expect(await sizeOf(`@freshet/${name}`, names)).toBeLessThanOrEqual(budget)
})

test('an ES2020 target adds at most 200 gzipped bytes to the usual React imports', async () => {
  const [, names, budget] = ENTRIES.find(([name]) => name === 'react-query')
  expect(await sizeOf('@freshet/react-query', names, 'es2020')).toBeLessThanOrEqual(budget + 200)
})

test("a Vite app's entry chunk stays within 21,000 gzipped bytes when a lazy route has the features", async () => {
  const [entry] = await chunksOf(
    'react',
    'QueryClient, QueryClientProvider, useQuery',
    'useMutation, useAutoSync, usePagination, optimisticCreate, optimisticUpdate, optimisticDelete, httpQuery, httpMutation',
  )
  expect(entry).toContain('No QueryClient set')
  expect(gzipSync(entry, { level: 9 }).length).toBeLessThanOrEqual(21_000)
})
