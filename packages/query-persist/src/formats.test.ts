import { AutoSyncObserver, HttpError, optimisticUpdate, OutboxObserver } from '@freshet/query-core'
import { Blob, File } from 'node:buffer'
import { expect, test, vi } from 'vitest'
import { memoryStorage, restoredTab } from '../../../tests/support/storage'
import { pass } from '../../../tests/support/time'
import { remote } from '../../../tests/support/writes'
import format1 from '../fixtures/format-1.json'
import format2 from '../fixtures/format-2.json'

function expectDraft(client, problems) {
  const queryOptions = { queryKey: ['note'], enabled: false }
  const merge = vi.fn((_remote: unknown, local: unknown, _base: unknown) => local)
  const note = new AutoSyncObserver(client, { queryOptions, mutationOptions: {}, merge })
  note.subscribe(() => {})
  expect([note.getCurrentResult().draft, problems]).toEqual(['typed', []])
  client.setQueryData(['note'], 'changed elsewhere')
  expect(merge).toHaveBeenCalledWith('changed elsewhere', 'typed', 'saved')
}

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

  expectDraft(client, problems)
})

test('format 2 opens whole', async () => {
  vi.setSystemTime(Date.UTC(2030, 0, 1))
  vi.stubGlobal('Blob', Blob).stubGlobal('File', File)
  const [mutationFn, onSuccess] = [remote(), vi.fn()]
  mutationFn.mockRejectedValueOnce(
    new HttpError('busy', { status: 409, headers: new Headers() }, null),
  )
  const storage = memoryStorage(new Map(Object.entries(format2)))
  const { client, problems } = await restoredTab(storage, { owner: 'ann', version: 3 }, (client) =>
    client.setMutationDefaults(
      ['update'],
      optimisticUpdate({ queryKey: ['rows'], mutationFn, onSuccess }),
    ),
  )
  // The failed write shows too, as it was stored with `rollbackOnError: false`.
  expect(client.getQueryData(['rows'])).toMatchObject([
    { id: 1, title: 'refused again' },
    { id: 7, title: 'new', photo: { name: 'café.png' } },
  ])
  const outbox = new OutboxObserver(client)
  expect(outbox.getCurrentResult()).toMatchObject({
    pending: [{ id: 'e87ad634-d4f0-4ee3-9d85-b43f762e5c23', submittedAt: 1797720170385 }],
    failed: [
      {
        id: 'ff24d84b-0668-4f38-a023-6a910344071a',
        attempts: 1,
        error: {
          name: 'HttpError',
          message: 'The title is taken',
          status: 422,
          body: { field: 'title' },
        },
      },
    ],
  })
  expect(client.getMutationCache().getAll().at(-1)!.options.scope).toEqual({ id: 'photos' })

  // Only the attempt record makes the 409 a reason to try again.
  await pass(10)
  await mutationFn.answer(0, { id: 7, title: 'new', photo: '/photos/7', form: null })
  const [, { id, photo, form }, prepared, context] = onSuccess.mock.calls[0]!
  expect([id, [...form], prepared]).toEqual([7, [['caption', 'A view']], 'prepared'])
  expect(context).toMatchObject({
    idempotencyKey: 'e87ad634-d4f0-4ee3-9d85-b43f762e5c23',
    meta: { from: 'list' },
  })
  expect([photo.name, photo.type, photo.lastModified]).toEqual(['café.png', 'image/png', 1000])
  expect([...new Uint8Array(await photo.arrayBuffer())]).toEqual([0, 10, 128, 255])

  // It had been retried with other variables, so its key is no longer its id.
  outbox.getCurrentResult().failed[0]!.retry()
  await mutationFn.answer(1)
  expect(mutationFn.mock.lastCall).toMatchObject([
    { id: 1, title: 'refused again' },
    { idempotencyKey: '1bc79ed3-e564-4258-8cbf-4d89b07eb7c6' },
  ])
  expect(['write', 'failed', 'attempt'].flatMap(storage.ofKind)).toEqual([])
  expectDraft(client, problems)
})
