import * as freshet from '@freshet/query-core'
import * as peer from '@tanstack/query-core'
import { expect, test } from 'vitest'
import { operations, type Operation } from './timing/operations'
import { Timeline, type Library } from './timing/timeline'

async function timelineOf(lib: Library, operation: Operation) {
  const timeline = Timeline.start()
  const { mark, follow } = timeline
  const client = new lib.QueryClient()
  let action!: () => unknown
  await timeline.task(() => (action = operation({ lib, client, mark, follow })))
  const note = ({ type, action }: any) => {
    if (type.startsWith('observer')) return
    const label = action?.type ?? type
    // The peer polls for the end of a mutation with no `gcTime`, so only the time can be the same.
    if (type === 'removed') return mark(label, false)
    mark(label)
    setTimeout(() => mark(`a zero timeout after ${label}`))
  }
  client.getQueryCache().subscribe(note)
  client.getMutationCache().subscribe(note)
  const entries = await timeline.play(action)
  client.unmount()
  lib.onlineManager.setOnline(true)
  return entries
}

test.each(Object.keys(operations))('%s takes the turns of TanStack Query', async (name) => {
  for (const [variant, operation] of Object.entries(operations[name]!)) {
    const expected = await timelineOf(peer as any, operation)
    expect(expected).not.toEqual([])
    expect(await timelineOf(freshet, operation), variant).toEqual(expected)
  }
})

// The two differences, which docs/migration.md lists.

const labelsOf = async (lib: Library, operation: Operation) =>
  (await timelineOf(lib, operation)).map((entry) => entry.split(': ')[1])

test('notifications with no timer between them are delivered together', async () => {
  const operation: Operation =
    ({ lib: { notifyManager }, mark }) =>
    () => {
      notifyManager.schedule(() => void Promise.resolve().then(() => mark('render')))
      notifyManager.schedule(() => mark('second'))
    }
  expect(await labelsOf(peer as any, operation)).toEqual(['render', 'second'])
  expect(await labelsOf(freshet, operation)).toEqual(['second', 'render'])
})

test('a cancel that does not revert fails the query at once, and not over a later write', async () => {
  const operation: Operation =
    ({ client, mark }) =>
    async () => {
      void client.prefetchQuery({ queryKey: ['a'], queryFn: () => new Promise(() => {}) })
      const cancelled = client.cancelQueries({}, { revert: false })
      client.setQueryData(['a'], 1)
      await cancelled
      mark(`ends in ${client.getQueryState(['a'])!.status}`)
    }
  expect(await labelsOf(peer as any, operation)).toContain('ends in error')
  expect(await labelsOf(freshet, operation)).toContain('ends in success')
})
