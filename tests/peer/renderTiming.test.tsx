import * as freshet from '@freshet/react-query'
import * as peer from '@tanstack/react-query'
import { render } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { Timeline } from './timing/timeline'

type Action = (app: { client: any; query: any; mutation: any; timeline: Timeline }) => unknown

/** Two components, one with a query and one with a mutation. Gives what they and `action` noted. */
async function timelineOf(lib: typeof freshet, action: Action) {
  const timeline = Timeline.start()
  const app: any = { client: new lib.QueryClient(), timeline }
  function Reader() {
    const queryFn = async () => 'fetched'
    const options = { queryKey: ['a'], queryFn, initialData: 'initial', staleTime: Infinity }
    app.query = lib.useQuery(options, app.client)
    timeline.mark(`render ${app.query.data}, ${app.query.fetchStatus}`)
    return null
  }
  function Writer() {
    app.mutation = lib.useMutation({ mutationFn: async (send: any) => await send() }, app.client)
    timeline.mark(`render ${app.mutation.status}`)
    return null
  }
  const view = render([<Reader key="reader" />, <Writer key="writer" />])
  timeline.entries.length = 0
  // `act` would hold the renders back.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false)
  const entries = await timeline.play(() => action(app))
  view.unmount()
  return entries
}

const timeout = ({ mark }: Timeline) => setTimeout(() => mark('timeout'))
const refuse = () => Promise.reject(new Error('refused'))

test.each<[string, Action]>([
  [
    'a write between two timeouts',
    ({ client, timeline }) => [timeout(timeline), client.setQueryData(['a'], 1), timeout(timeline)],
  ],
  [
    'a write, a timeout and a mutation',
    ({ client, mutation, timeline }) => {
      client.setQueryData(['a'], 1)
      timeout(timeline)
      mutation.mutate(() => 1)
    },
  ],
  [
    'a write from a timeout',
    ({ client, timeline }) => {
      client.setQueryData(['a'], 1)
      setTimeout(() => [client.setQueryData(['a'], 2), timeout(timeline)])
    },
  ],
  ['a failed mutation', ({ mutation, timeline }) => [mutation.mutate(refuse), timeout(timeline)]],
  [
    'a fetch that nobody awaits',
    ({ client, timeline }) => [client.getQueryCache().getAll()[0].fetch(), timeout(timeline)],
  ],
])('%s renders when it does on TanStack Query', async (_, action) => {
  const expected = await timelineOf(peer as any, action)
  expect(expected.join()).toContain('render')
  expect(await timelineOf(freshet, action)).toEqual(expected)
})

test.each<[string, Action]>([
  ['mutateAsync', ({ mutation }) => mutation.mutateAsync(() => 1)],
  ['a failed mutateAsync', ({ mutation }) => mutation.mutateAsync(refuse)],
  ['refetch', ({ query }) => query.refetch()],
  ['invalidateQueries', ({ client }) => client.invalidateQueries()],
  ['query', ({ client }) => client.query({ queryKey: ['a'], queryFn: () => 1 })],
])('%s settles when it does on TanStack Query, and the render follows at once', async (_, call) => {
  const action: Action = (app) => [timeout(app.timeline), app.timeline.follow(call(app))]
  const [settled, timedOut, rendered] = await timelineOf(peer as any, action)
  const entries = await timelineOf(freshet, action)
  expect(entries).toEqual([settled, expect.stringContaining(rendered!.split(': ')[1]!), timedOut])
})
