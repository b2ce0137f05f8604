import * as main from '@freshet/react-query'
import * as lite from '@freshet/react-query/lite'
import { act, cleanup, render } from '@testing-library/react'
import { Fragment, StrictMode, useEffect } from 'react'
import { hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { elapse } from '../support/react'
import { answer, counter, failure, pass, sleep } from '../support/time'
import { restoreNetwork, setOnline, setVisible } from './entries'

describe.each([
  ['lite', 'plainly', lite, Fragment],
  ['lite', 'in StrictMode', lite, StrictMode],
  ['main', 'plainly', main as unknown as typeof lite, Fragment],
  ['main', 'in StrictMode', main as unknown as typeof lite, StrictMode],
])('the %s entry, %s', (_name, _mode, entry, Mode) => {
  const { QueryClient, QueryClientProvider, useMutation, usePagination, useQuery } = entry
  let client: lite.QueryClient
  beforeEach(() => void (client = new QueryClient()))
  afterEach(() => {
    cleanup()
    restoreNetwork(entry)
  })

  const provided = (children) => (
    <Mode>
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
    </Mode>
  )
  const summary = ({ status, fetchStatus = '', data = '' }) =>
    `${status} ${fetchStatus} ${data}`.replace(/ +/g, ' ').trim()

  /** `states` has each different state that was committed. */
  function mount(useResult, first?: unknown) {
    const view = { states: [], result: undefined }
    function Probe({ prop }) {
      const result = useResult(prop)
      const state = summary(result)
      useEffect(() => {
        view.result = result
        if (state !== view.states.at(-1)) view.states.push(state)
      })
      return state
    }
    const { rerender, unmount } = render(provided(<Probe prop={first} />))
    return Object.assign(view, {
      unmount,
      rerender: (prop?: unknown) => rerender(provided(<Probe prop={prop} />)),
    })
  }

  test('a query loads once, and is fetching from its first render', async () => {
    const queryFn = counter()
    const { states } = mount(() => useQuery({ queryKey: ['a'], queryFn }))
    await elapse(25)
    expect(states).toEqual(['pending fetching', 'success idle 1'])
    expect(queryFn).toHaveBeenCalledOnce()
  })

  test("a new key never shows the old key's data, however late that comes", async () => {
    const view = mount((id) => useQuery({ queryKey: [id], queryFn: answer(id, id) }), 20)
    view.rerender(5)
    await elapse(25)
    view.rerender(20)
    expect(view.states).toEqual(['pending fetching', 'success idle 5', 'success fetching 20'])
  })

  test('a disabled query waits, and then polls through renders', async () => {
    const queryFn = counter(2)
    const view = mount(
      (enabled) => useQuery({ queryKey: ['a'], queryFn, enabled, refetchInterval: 10 }),
      false,
    )
    await elapse(15)
    expect(view.states).toEqual(['pending idle'])
    for (let i = 0; i < 4; i++) {
      view.rerender(true)
      await elapse(5)
    }
    expect(view.result.data).toBe(2)
  })

  test('the provider has stale data refetched on focus and on reconnection', async () => {
    const queryFn = counter(2)
    const view = mount(() => useQuery({ queryKey: ['a'], queryFn }))
    for (const wake of [setVisible, setOnline]) {
      await elapse(5)
      wake(false)
      wake(true)
    }
    await elapse(5)
    expect(view.result.data).toBe(3)
  })

  test('a hook follows the provider to another client', async () => {
    const queryFn = counter(2)
    const view = mount(() => useQuery({ queryKey: ['a'], queryFn }))
    await elapse(5)
    client = new QueryClient()
    view.rerender()
    await elapse(5)
    expect(view.states.slice(2)).toEqual(['pending fetching', 'success idle 2'])
  })

  test("after `clear`, only a render of the app's own fetches again", async () => {
    const queryFn = counter(5)
    const view = mount(() => {
      useQuery({ queryKey: ['other'], queryFn, initialData: 0, staleTime: 0 })
      return useQuery({ queryKey: ['a'], queryFn })
    })
    // `act` would hold back the render that this is about.
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
    client.clear()
    await pass(20)
    expect([view.states.at(-1), queryFn.mock.calls.length]).toEqual(['pending idle', 2])
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true)
    view.rerender()
    await elapse(10)
    expect(view.states.at(-1)).toBe('success idle 4')
  })

  test('a page stays on screen while the next loads, but not under another key', async () => {
    const view = mount(
      (user) =>
        usePagination({
          queryKey: [user],
          queryFn: ({ pageId }) => answer(`${user}${pageId}`, 3)(),
          getPageCount: () => 2,
        }),
      'a',
    )
    await elapse(5)
    act(() => void view.result.fetchPage(2))
    await elapse(1)
    expect(view.result).toMatchObject({ pageId: 2, pages: [1, 2], isPlaceholderData: true })
    await elapse(5)
    view.rerender('b')
    await elapse(5)
    expect(view.states.slice(1)).toEqual([
      'success idle a1',
      'success fetching a1',
      'success idle a2',
      'pending fetching',
      'success idle b1',
    ])
  })

  test('a mutation is pending until the refetch that it waits for has ended', async () => {
    const queryFn = counter(4)
    const view = mount(() => ({
      ...useMutation({
        mutationFn: answer('saved', 4),
        onSettled: () => client.invalidateQueries(),
      }),
      data: useQuery({ queryKey: ['a'], queryFn }).data,
    }))
    await elapse(6)
    act(() => view.result.mutate())
    await elapse(12)
    expect(view.states).not.toContain('success 1')
    expect([view.states[2], view.states.at(-1)]).toEqual(['pending 1', 'success 2'])
  })

  test('a mutation shows its latest call, and every call runs the callbacks', async () => {
    const onSuccess = vi.fn()
    const view = mount(() =>
      useMutation({ mutationFn: (ms: number) => answer(ms, ms)(), onSuccess }),
    )
    const { mutate } = view.result
    act(() => [9, 3].forEach((ms) => mutate(ms)))
    await elapse(12)
    expect(view.states).toEqual(['idle', 'pending', 'success 3'])
    expect(onSuccess.mock.calls.map(([data]) => data)).toEqual([3, 9])
    expect(view.result.mutate).toBe(mutate)

    act(() => {
      mutate(2)
      view.result.reset()
    })
    await elapse(5)
    expect([view.states.at(-1), onSuccess.mock.calls.length]).toEqual(['idle', 3])
  })

  test('a failure reaches the callbacks, the result and whoever awaits it', async () => {
    const told = []
    const view = mount(() =>
      useMutation({
        mutationFn: failure('refused', 2),
        onError: (error, variables) => told.push([error.message, variables]),
        onSettled: (data, error) => told.push([data, error.message]),
      }),
    )
    act(() => void view.result.mutateAsync(7).catch(({ message }) => told.push(message)))
    await elapse(5)
    expect(told).toEqual([['refused', 7], [undefined, 'refused'], 'refused'])
    expect(view.result).toMatchObject({
      isError: true,
      variables: 7,
      error: { message: 'refused' },
    })
  })

  test('a mutation that an effect starts is shown, and ends after its component has gone', async () => {
    const onSuccess = vi.fn()
    const view = mount(() => {
      const result = useMutation({ mutationFn: answer('saved', 5), onSuccess })
      useEffect(result.mutate, [result.mutate])
      return result
    })
    await elapse(2)
    view.unmount()
    await elapse(5)
    expect(view.states.at(-1)).toBe('pending')
    expect(onSuccess).toHaveBeenCalled()
  })

  test('a write made offline keeps its function, takes new callbacks, and goes before the reads', async () => {
    const log = []
    const view = mount((name) => {
      useQuery({ queryKey: ['a'], queryFn: () => log.push('read') })
      return useMutation({
        mutationFn: () => sleep(3).then(() => log.push(`write ${name}`)),
        onSuccess: () => log.push(`told ${name}`),
      })
    }, 'first')
    await elapse(2)
    setOnline(false)
    act(() => view.result.mutate())
    view.rerender('second')
    await elapse(5)
    expect([log, view.states.at(-1)]).toEqual([['read'], 'pending'])
    setOnline(true)
    await elapse(6)
    expect(log).toEqual(['read', 'write first', 'told second', 'read'])
  })

  test('`clear` drops a write that waits for the network', async () => {
    const mutationFn = answer('saved')
    const view = mount(() => useMutation({ mutationFn }))
    setOnline(false)
    act(() => view.result.mutate())
    await elapse(2)
    client.clear()
    setOnline(true)
    await elapse(2)
    expect(mutationFn).not.toHaveBeenCalled()
  })

  test('markup hydrates cleanly though the page has loaded the data since', async () => {
    const errors = vi.spyOn(console, 'error')
    const queryFn = counter()
    function Widget() {
      const shared = { queryFn, staleTime: 1000 }
      return [
        useQuery({ ...shared, queryKey: ['a'] }),
        useQuery({ ...shared, queryKey: ['b'], initialData: 0 }),
        usePagination({ ...shared, queryKey: ['c'], getPageCount: () => 1 }),
        useMutation({ mutationFn: queryFn }),
      ]
        .map(summary)
        .join()
    }
    const page = document.createElement('div')
    page.innerHTML = renderToString(provided(<Widget />))
    expect(page.textContent).toBe('pending fetching,success idle 0,pending fetching,idle')
    client = new QueryClient()
    for (const key of [['a'], ['b'], ['c', { page: 1 }]]) client.setQueryData(key, 7)
    const onRecoverableError = vi.fn()
    const root = await act(() => hydrateRoot(page, provided(<Widget />), { onRecoverableError }))
    await elapse(2)
    expect(page.textContent).toBe('success idle 7,success idle 7,success idle 7,idle')
    expect([onRecoverableError, errors, queryFn].flatMap(({ mock }) => mock.calls)).toEqual([])
    act(() => root.unmount())
  })

  test('a hook with no provider says so', () => {
    const Lost = () => entry.useQueryClient() && null
    expect(() => renderToString(<Lost />)).toThrow('No QueryClient set')
  })
})
