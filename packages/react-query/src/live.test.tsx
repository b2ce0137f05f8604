import { act, render } from '@testing-library/react'
import { StrictMode, Suspense, type ReactNode } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { answer, pass } from '../../../tests/support/time'
import {
  batchedFetcher,
  limitCache,
  QueryClient,
  QueryClientProvider,
  subscribedQuery,
  useQuery,
  useSuspenseQuery,
  type SubscriptionContext,
} from './index'

function renderStrictly(children: ReactNode, client = new QueryClient()) {
  const { container, unmount } = render(
    <StrictMode>
      <QueryClientProvider client={client}>
        <Suspense fallback="waiting">{children}</Suspense>
      </QueryClientProvider>
    </StrictMode>,
  )
  onTestFinished(unmount)
  const after = async (ms: number) => (await act(() => pass(ms)), container.textContent)
  return { after, unmount }
}

test.each([
  ['useQuery', useQuery, undefined],
  ['useSuspenseQuery', useSuspenseQuery, answer('fetched')],
  ['useSuspenseQuery with no queryFn', useSuspenseQuery, undefined],
])('StrictMode opens one subscription for %s', async (_, use: any, queryFn) => {
  const calls: Array<SubscriptionContext<string>> = []
  const subscribe = (call: SubscriptionContext<string>) => void calls.push(call)
  const Price = () => use(subscribedQuery({ queryKey: ['price'], queryFn, subscribe })).data
  const { after, unmount } = renderStrictly(<Price />)
  await after(20)
  await after(20)
  for (const price of ['first', 'second']) {
    await act(async () => calls[0]!.update(price))
    expect(await after(2000)).toBe(price)
  }
  unmount()
  await pass()
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([true])
})

test('200 components make one request, under StrictMode and a smaller limitCache', async () => {
  const fetch = vi.fn(async (ids: number[]) => ids.map((id) => ({ id, name: 'x' })))
  const load = batchedFetcher({ fetch })
  const Owner = ({ id }: { id: number }) =>
    useQuery({ queryKey: [id], queryFn: (context) => load(id, context) }).data?.name
  const client = new QueryClient()
  limitCache(client, { maxQueries: 10 })
  const rows = Array.from({ length: 200 }, (_, id) => <Owner key={id} id={id} />)
  const { after, unmount } = renderStrictly(rows, client)
  expect(await after(5)).toBe('x'.repeat(200))
  expect(fetch.mock.calls.map(([ids]) => ids.length)).toEqual([200])
  unmount()
  await pass()
  expect(client.getQueryCache().getAll()).toHaveLength(10)
})
