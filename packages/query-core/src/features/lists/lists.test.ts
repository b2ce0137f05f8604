import { beforeEach, describe, expect, test, vi } from 'vitest'
import { pass } from '../../../../../tests/support/time'
import { remote, submit, watch } from '../../../../../tests/support/writes'
import {
  CancelledError,
  isTemporaryId,
  optimisticCreate,
  optimisticDelete,
  optimisticUpdate,
  OutboxObserver,
  QueryClient,
} from '../../index'

const queryKey = ['tasks']
let client: QueryClient
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  client = new QueryClient()
  mutationFn = remote()
})

const row = (id: unknown, title = `task ${id}`) => ({ id, title, tags: ['a'] })
const through =
  (helper: any) =>
  (variables: unknown, options = {}) =>
    submit(client, helper({ queryKey, mutationFn, ...options }), variables)
const create = through(optimisticCreate)
const update = through(optimisticUpdate)
const remove = through(optimisticDelete)
const shown = () => client.getQueryData<any>(queryKey)
const sent = () => mutationFn.mock.calls.map(([variables]) => variables)

const paged = (wrap: (items: unknown[]) => unknown) => (items: unknown[]) => ({
  pages: [wrap(items.slice(0, 2)), wrap(items.slice(2))],
  pageParams: [0, 1],
})

describe.each<[string, (items: unknown[]) => unknown, (data: any) => any[], string?]>([
  ['an array', (items) => items, (data) => data],
  ['an object', (items) => ({ total: 3, items }), (data) => data.items],
  ['an object with two arrays', (items) => ({ facets: [1], items }), (data) => data.items, 'items'],
  ['pages of arrays', paged((items) => items), (data) => data.pages.flat()],
  [
    'pages of objects',
    paged((items) => ({ items })),
    (data) => data.pages.flatMap((page: any) => page.items),
  ],
])('in %s', (_, wrap, itemsOf, itemsKey) => {
  const ids = () => itemsOf(shown()).map(({ id }) => (isTemporaryId(id) ? 'new' : id))
  beforeEach(() => void client.setQueryData(queryKey, wrap([1, 2, 3].map((id) => row(id)))))

  test('an item is created at either end, with a temporary id and then as the server has it', async () => {
    create({ title: 'first' }, { position: 'start', itemsKey })
    create({ title: 'last' }, { itemsKey })
    expect(ids()).toEqual(['new', 1, 2, 3, 'new'])
    await mutationFn.answer(1, row(5))
    await mutationFn.answer(0, row(4))
    expect(itemsOf(shown())).toEqual([4, 1, 2, 3, 5].map((id) => row(id)))
    expect(sent()).toEqual([{ title: 'first' }, { title: 'last' }])
  })

  test('an item is updated, and takes what the server adds', async () => {
    update({ id: 3, title: ' x ' }, { itemsKey })
    expect(itemsOf(shown())[2]).toEqual(row(3, ' x '))
    await mutationFn.answer(0, { id: 3, title: 'x', version: 2 })
    expect(itemsOf(shown())[2]).toEqual({ ...row(3, 'x'), version: 2 })
  })

  test('a deleted item is put back, as the same object, by a cancel', () => {
    const before = shown()
    const { observer } = remove(2, { itemsKey, undoTimeout: 1000 })
    expect(ids()).toEqual([1, 3])
    observer.cancel()
    expect(shown()).toBe(before)
  })

  test('unchanged rows keep their identity throughout', async () => {
    const queryFn = remote()
    const { seen } = watch(client, { queryKey, queryFn })
    const options = { itemsKey, invalidates: [queryKey] }
    update({ id: 1, title: 'edited' }, options)
    create({ title: 'x' }, { ...options, position: 'start' })
    remove(2, options)
    await mutationFn.answer(1, row(4))
    await mutationFn.refuse(2)
    await mutationFn.answer(0)
    await queryFn.answer(0, structuredClone(shown()))
    const versionsOf = (id: number) =>
      new Set(seen.flatMap(itemsOf).filter((item) => item.id === id)).size
    expect([1, 2, 3, 4].map(versionsOf)).toEqual([2, 1, 1, 1])
  })
})

describe('an item with a temporary id', () => {
  function createOne(options = {}) {
    client.setQueryData(queryKey, [])
    return { ...create({ title: 'new' }, options), id: shown()[0].id }
  }

  test('is updated and deleted once it exists, under its real id', async () => {
    const { id } = createOne()
    const onSuccess = vi.fn()
    update({ id, title: 'edited' }, { onSuccess })
    await pass()
    expect([shown(), sent().length]).toEqual([[{ id, title: 'edited' }], 1])
    await mutationFn.answer(0, row(7, 'new'))
    expect(shown()).toEqual([row(7, 'edited')])
    remove(id)
    expect(shown()).toEqual([])
    await mutationFn.answer(1)
    expect(sent().slice(1)).toEqual([{ id: 7, title: 'edited' }, 7])
    expect(onSuccess.mock.calls[0]![1].id).toBe(7)
  })

  test('takes its edits with it when the creation fails, without retries or an undo window', async () => {
    const { id, outcome } = createOne()
    const edits = [update({ id, title: 'x' }, { retry: 3 }), remove(id, { undoTimeout: 5000 })]
    await mutationFn.refuse(0)
    for (const edit of edits) expect(await edit.outcome).toBe(await outcome)
    expect([shown(), sent().length]).toEqual([[], 1])
  })

  test('has its edits cancelled with it', async () => {
    const { id, observer } = createOne({ undoTimeout: 1000 })
    const edit = update({ id, title: 'x' })
    observer.cancel()
    expect(await edit.outcome).toBeInstanceOf(CancelledError)
    expect(edit.observer.getCurrentResult().status).toBe('idle')
  })

  test('stays if the server answers with no item, and cannot be edited', async () => {
    const { id } = createOne()
    await mutationFn.answer(0, null)
    expect((await remove(id).outcome).message).toContain('Return the item from the mutationFn')
    expect(shown()).toEqual([{ id, title: 'new' }])
  })

  test('gets the id that the app chose if the server answers with no item', async () => {
    client.setQueryData(queryKey, [])
    create(row('mine'))
    await mutationFn.answer(0)
    expect(shown()).toEqual([row('mine')])
  })

  test('has it in the field that getId reads', async () => {
    const getId = (item: any) => item.meta.key
    client.setQueryData(queryKey, [])
    create({ title: 'new' }, { getId })
    const id = getId(shown()[0])
    update({ id, title: 'edited' }, { getId })
    await mutationFn.answer(0, { title: 'new', meta: { key: 7 } })
    expect([isTemporaryId(id), shown()]).toEqual([true, [{ title: 'edited', meta: { key: 7 } }]])
  })

  test('is not shown twice when a first load has brought it', async () => {
    const queryFn = remote()
    watch(client, { queryKey, queryFn })
    create({ title: 'new' })
    await mutationFn.answer(0, row(7))
    await queryFn.answer(0, [row(7)])
    expect(shown()).toEqual([row(7)])
  })
})

describe('an item whose id the app chose, edited by that id during its creation', () => {
  beforeEach(() => {
    client.setQueryData(queryKey, [])
    create(row('x'))
  })

  test('shows an update at once, and is sent it once it exists', async () => {
    update({ id: 'x', title: 'edited' })
    await pass(0)
    expect([shown()[0].title, sent()]).toEqual(['edited', [row('x')]])
    await mutationFn.answer(0, row('x'))
    expect([shown(), sent()[1]]).toEqual([[row('x', 'edited')], { id: 'x', title: 'edited' }])
  })

  test('is deleted after it was created', async () => {
    remove('x')
    await pass(0)
    expect([shown(), sent()]).toEqual([[], [row('x')]])
    await mutationFn.answer(0, undefined)
    expect([shown(), sent()[1]]).toEqual([[], 'x'])
  })

  test('holds up neither another list’s item of that id, nor an edit after the creation failed', async () => {
    remove('x', { queryKey: ['notes'] })
    await pass(0)
    expect(sent()).toEqual([row('x'), 'x'])
    await mutationFn.refuse(0)
    remove('x')
    await pass(0)
    expect(sent()).toEqual([row('x'), 'x', 'x'])
  })
})

test.each(['answer', 'refuse'] as const)(
  'an edit is left to the original that a new item is a copy of, if the server should %s',
  async (reply) => {
    client.setQueryData(queryKey, [row('x')])
    create(row('x'))
    update({ id: 'x', title: 'edited' })
    expect(shown().map(({ title }: any) => title)).toEqual(['edited', 'task x'])
    await mutationFn[reply](0, row('y'))
    expect(sent()[1]).toEqual({ id: 'x', title: 'edited' })
  },
)

describe('overlapping updates of one item, which the server takes in the other order', () => {
  test('do not bring back each other’s old values', async () => {
    client.setQueryData(queryKey, [{ id: 1, title: 'A', done: false }])
    update({ id: 1, title: 'B' })
    update({ id: 1, done: true })
    await mutationFn.answer(1, { id: 1, title: 'A', done: true })
    await mutationFn.answer(0, { id: 1, title: 'B', done: true })
    expect(shown()).toEqual([{ id: 1, title: 'B', done: true }])
  })

  test('count once each through an updater', async () => {
    const { seen } = watch(client, { queryKey, initialData: [{ id: 1, likes: 0 }] })
    const updater = (item: any) => ({ ...item, likes: item.likes + 1 })
    update({ id: 1 }, { updater })
    update({ id: 1 }, { updater })
    await mutationFn.answer(0, { id: 1, likes: 2 })
    await mutationFn.answer(1, { id: 1, likes: 1 })
    expect(seen.map(([item]) => item.likes)).toEqual([0, 1, 2])
  })
})

test('with exact off, every list under the key is edited, beside the app’s own patches', () => {
  client.setQueryData(['tasks', 'open'], [row(1)])
  client.setQueryData(['tasks', 'all'], [row(1), row(2)])
  client.setQueryData(['tasks', 'count'], 2)
  const optimistic = (_: unknown, patch: any) => patch(['tasks', 'count'], (n: number) => n - 1)
  remove(1, { exact: false, optimistic })
  expect(client.getQueriesData({ queryKey }).map(([, data]) => data)).toEqual([[], [row(2)], 1])
})

describe('mistakes', () => {
  test.each([
    [create, 'title', 'optimisticCreate takes the new item'],
    [update, { title: 'x' }, 'optimisticUpdate takes an id and changes'],
    [remove, { id: 1 }, 'optimisticDelete takes the id alone'],
  ])('wrong variables fail the mutation', async (write, variables, message) => {
    expect((await write(variables).outcome).message).toContain(message)
    expect(sent()).toEqual([])
  })

  test('data that is not clearly a list is reported, and the write is still sent', async () => {
    const report = vi.fn()
    vi.stubGlobal('reportError', report)
    client.setQueryData(queryKey, { items: [row(1)], facets: [] })
    remove(1)
    await pass()
    expect([report.mock.calls[0]![0].message, sent()]).toEqual([
      expect.stringContaining('itemsKey'),
      [1],
    ])
  })
})

test('an answer does not paint over a failed update that keeps its layer', async () => {
  const client = new QueryClient()
  const mutationFn = remote()
  const edit = optimisticUpdate({ queryKey: ['tasks'], mutationFn, rollbackOnError: false })
  client.setQueryData(['tasks'], [{ id: 1, title: 'old', done: false }])
  submit(client, edit, { id: 1, title: 'new' })
  await mutationFn.refuse(0)
  submit(client, edit, { id: 1, done: true })
  await mutationFn.answer(1, { id: 1, title: 'old', done: true })
  expect(client.getQueryData(['tasks'])).toEqual([{ id: 1, title: 'new', done: true }])
})

test("a retry's answer, which may be a repeat of the first, does not undo a later write", async () => {
  client.setQueryData(['rows'], [{ id: 1, title: 'a', done: false }])
  const edit = optimisticUpdate({ queryKey: ['rows'], mutationFn, durable: true })
  submit(client, edit, { id: 1, title: 'b ' })
  await mutationFn.refuse(0)
  submit(client, edit, { id: 1, done: true })
  await mutationFn.answer(1, { id: 1, title: 'a', done: true })
  new OutboxObserver(client).getCurrentResult().failed[0]!.retry()
  await mutationFn.answer(2, { id: 1, title: 'b', done: false })
  expect(client.getQueryData(['rows'])).toEqual([{ id: 1, title: 'b', done: true }])
})

test.each([
  ['keeps a later write to the same field', 10, 11],
  ['is not counted twice in data that has it', 1, 1],
])('a retried updater whose answer is a repeat %s', async (_, meanwhile, expected) => {
  client.setQueryData(['rows'], [{ id: 1, likes: 0 }])
  const updater = (row: any) => ({ ...row, likes: row.likes + 1 })
  submit(client, optimisticUpdate({ queryKey: ['rows'], mutationFn, updater, durable: true }), {
    id: 1,
  })
  await mutationFn.refuse(0)
  client.setQueryData(['rows'], [{ id: 1, likes: meanwhile }])
  new OutboxObserver(client).getCurrentResult().failed[0]!.retry()
  await mutationFn.answer(1, { id: 1, likes: 1 })
  expect(client.getQueryData(['rows'])).toEqual([{ id: 1, likes: expected }])
})
