import { AutoSyncObserver, optimisticUpdate } from '@freshet/query-core'
import { expect, test, vi } from 'vitest'
import { memoryStorage, restoredTab } from '../../../tests/support/storage'
import { remote } from '../../../tests/support/writes'
import format1 from '../fixtures/format-1.json'

// A fixture is what a released version wrote. It is never edited, and never written again:
// tests/api pins its checksum.
test('format 1 opens whole', async () => {
  vi.setSystemTime(Date.UTC(2030, 0, 1))
  const [mutationFn, onSuccess] = [remote(), vi.fn()]
  const storage = memoryStorage(new Map(Object.entries(format1)))
  const { client, problems } = await restoredTab(storage, { owner: 'ann', version: 3 }, (client) =>
    client.setMutationDefaults(
      ['update'],
      optimisticUpdate({ queryKey: ['rows'], mutationFn, onSuccess }),
    ),
  )
  expect(client.getQueryData(['rows'])).toEqual([
    {
      id: 1,
      title: 'Café',
      due: new Date(0),
      tags: new Set(['a']),
      size: 10n,
      byName: new Map([['x', 1]]),
    },
    { id: 7, title: 'edited' },
  ])
  expect(client.getQueryCache().find({ queryKey: ['pages', { q: 'a' }] })).toMatchObject({
    queryType: 'infinite',
    state: {
      data: { pages: ['first'], pageParams: [0] },
      dataUpdatedAt: 1797562950855,
      isInvalidated: true,
    },
  })
  expect(client.getQueryState(['note'])).toMatchObject({ data: 'saved', isInvalidated: false })
  expect(client.getMutationCache().getAll()).toMatchObject([
    { options: { mutationKey: ['update'] }, state: { submittedAt: 1797562950869 } },
  ])

  await mutationFn.answer(0)
  const [, variables, prepared, { idempotencyKey, meta }] = onSuccess.mock.calls[0]!
  // The write was stored with a temporary id, so 7 can only come from the id record.
  expect([variables, prepared, meta]).toEqual([
    { id: 7, title: 'edited' },
    'prepared',
    { from: 'list' },
  ])
  expect(format1).toHaveProperty([`freshet["app","ann"]write:${idempotencyKey}`])

  const queryOptions = { queryKey: ['note'], enabled: false }
  const merge = vi.fn((_remote: unknown, local: unknown, _base: unknown) => local)
  const note = new AutoSyncObserver(client, { queryOptions, mutationOptions: {}, merge })
  note.subscribe(() => {})
  expect([note.getCurrentResult().draft, problems]).toEqual(['typed', []])
  client.setQueryData(['note'], 'changed elsewhere')
  expect(merge).toHaveBeenCalledWith('changed elsewhere', 'typed', 'saved')
})
