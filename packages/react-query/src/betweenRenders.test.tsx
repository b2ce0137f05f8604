import { act, cleanup, render, renderHook } from '@testing-library/react'
import { memo, Suspense, useState } from 'react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { elapse } from '../../../tests/support/react'
import { answer, counter, pass } from '../../../tests/support/time'
import { QueryClient, useQuery, useSuspenseQueries, useSuspenseQuery } from './index'

const queryKey = ['a']
let client: QueryClient
beforeEach(() => void (client = new QueryClient()))
afterEach(cleanup)

const seconds = async (count: number) => {
  for (let i = 0; i < 2 * count; i++) await act(() => pass(500))
}

describe('a component that is suspended for longer than the gcTime of its other query', () => {
  const slow = (name: string, ms: number, more = {}) => ({
    queryKey: [name],
    queryFn: answer(name, ms),
    gcTime: 0,
    ...more,
  })
  type Options = ReturnType<typeof slow>
  const Child = ({ b }: { b: Options }) => useSuspenseQuery(b, client).data
  const PAGES = {
    'in turn': ({ a, b }: any) =>
      `${useSuspenseQuery(a, client).data}${useSuspenseQuery(b, client).data}`,
    together: ({ a, b }: any) =>
      useSuspenseQueries({ queries: [a, b] }, client).map(({ data }) => data as string),
    'through a child': ({ a, b }: any) => [
      useSuspenseQuery(a, client).data,
      <Child key="b" b={b} />,
    ],
  }
  const show = (Page: any, a: Options, b: Options) =>
    act(async () =>
      render(
        <Suspense fallback="…">
          <Page a={a} b={b} />
        </Suspense>,
      ),
    )

  test.each(Object.entries(PAGES))('requests each once, loading them %s', async (_, Page) => {
    const [a, b] = [slow('a', 2000), slow('b', 5000)]
    const view = await show(Page, a, b)
    await seconds(15)
    expect(view.container.textContent).toBe('ab')
    expect([a, b].map(({ queryFn }) => queryFn.mock.calls.length)).toEqual([1, 1])
  })

  test('keeps what was prefetched', async () => {
    const [a, b] = [slow('a', 1, { staleTime: Infinity, gcTime: 1000 }), slow('b', 5000)]
    void client.prefetchQuery(a)
    await pass(1)
    await show(PAGES['in turn'], a, b)
    await seconds(8)
    expect(a.queryFn).toHaveBeenCalledOnce()
  })

  test('refetches what was invalidated meanwhile', async () => {
    const [a, b] = [slow('a', 500), slow('b', 3000)]
    await show(PAGES['in turn'], a, b)
    await seconds(2)
    void client.invalidateQueries({ queryKey: ['a'] })
    await seconds(3)
    expect(a.queryFn).toHaveBeenCalledTimes(2)
  })

  test('lets both go if it never shows', async () => {
    const view = await show(PAGES['in turn'], slow('a', 500), slow('b', 3000))
    await seconds(1)
    view.unmount()
    await seconds(5)
    expect(client.getQueryCache().getAll()).toEqual([])
  })
})

test('a child that reads a field later than its parent rendered sees it, and its changes', async () => {
  let open!: (isOpen: boolean) => void
  const Late = memo(function Late({ query }: any) {
    const [isOpen, setOpen] = useState(false)
    open = setOpen
    return isOpen && String(query.isFetching)
  })
  const options = { queryKey, queryFn: answer(1), initialData: 1, staleTime: Infinity }
  function Parent() {
    const query = useQuery(options, client)
    return query.data && <Late query={query} />
  }
  const { container } = render(<Parent />)
  void client.refetchQueries()
  await elapse(1)
  act(() => open(true))
  expect(container.textContent).toBe('true')
  await elapse(11)
  expect(container.textContent).toBe('false')
})

test.each([0, 11])('the app’s own render after a clear at %d ms fetches again', async (ms) => {
  const options = { queryKey, queryFn: counter() }
  const { result, rerender } = renderHook(() => ({ ...useQuery(options, client) }))
  await elapse(ms)
  client.clear()
  rerender()
  await elapse(12)
  expect(result.current.data).toBe(2)
})

test('a hook that is given a new client on every render stays with the first', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {})
  const queryFn = counter()
  const { result } = renderHook(() => useQuery({ queryKey, queryFn }, new QueryClient()).data)
  await elapse(25)
  const requests = queryFn.mock.calls.length
  await elapse(25)
  expect([result.current, queryFn.mock.calls.length]).toEqual([requests, requests])
  expect(String(error.mock.calls)).toContain('useState')
})

test('a component is told of a change after a test has cleared the timer of the last', async () => {
  const { result } = renderHook(() => useQuery({ queryKey, enabled: false }, client).data)
  client.setQueryData(queryKey, 1)
  vi.clearAllTimers()
  await elapse(1)
  client.setQueryData(queryKey, 2)
  await elapse(1)
  expect(result.current).toBe(2)
})
