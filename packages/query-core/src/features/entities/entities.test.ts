import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import {
  byRank,
  DONE,
  isOpen,
  OPEN,
  OPEN_COUNT,
  reportedErrors,
  task,
  Task,
  User,
} from '../../../../../tests/support/entities'
import { pass } from '../../../../../tests/support/time'
import { remote, submit, watch } from '../../../../../tests/support/writes'
import {
  AutoSyncObserver,
  defineEntity,
  dehydrate,
  EntityObserver,
  hydrate,
  InfiniteQueryObserver,
  isTemporaryId,
  mergeThreeWay,
  optimisticUpdate,
  QueryClient,
  stableId,
} from '../../index'

let client: QueryClient
let mutationFn: ReturnType<typeof remote>
let errors: () => string[]
let expectsErrors: boolean

beforeEach(() => {
  client = new QueryClient()
  mutationFn = remote()
  errors = reportedErrors()
  expectsErrors = false
})

afterEach(() => void (expectsErrors || expect(errors()).toEqual([])))

/** Observes a query whose first request has been answered with `data`. */
async function view(name: string, entities: unknown, data: unknown, options = {}, Observer?: any) {
  const queryFn = remote()
  const watched = watch(client, { queryKey: [name], queryFn, entities, ...options }, Observer)
  await queryFn.answer(0, data)
  const now = () => watched.observer.getCurrentResult().data
  return {
    ...watched,
    queryFn,
    now,
    ids: () =>
      (now().pages?.flatMap((page: any) => page.items) ?? now().items ?? now()).map(
        ({ id }: any) => id,
      ),
    refetches: () => queryFn.mock.calls.length - 1,
    async refetch(next: unknown) {
      void watched.observer.refetch()
      await queryFn.answer(queryFn.mock.calls.length - 1, next)
    },
  }
}

const board = async () => ({
  open: await view('open', OPEN, [task(1), task(3)]),
  done: await view('done', DONE, [task(2, { done: true }), task(4, { done: true })]),
  count: await view('count', OPEN_COUNT, 2),
  detail: await view('detail', Task.one(), task(3, { notes: 'long' })),
})

const create = (variables: unknown, options = {}) =>
  submit(client, Task.create({ mutationFn, ...options }), variables)
const update = (variables: unknown, options = {}) =>
  submit(client, Task.update({ mutationFn, ...options }), variables)
const remove = (id: unknown, options = {}) =>
  submit(client, Task.delete({ mutationFn, ...options }), id)

describe('a write', () => {
  test('shows in every view at once, and costs no refetch', async () => {
    const views = await board()
    const { open, done, count, detail } = views
    const untouched = open.now()[0]
    update({ id: 3, done: true })
    const check = () => {
      expect([open.ids(), done.ids(), count.now()]).toEqual([[1], [2, 3, 4], 1])
      expect([detail.now(), done.now()[1]]).toEqual(
        Array(2).fill(task(3, { done: true, notes: 'long' })),
      )
      expect(open.now()[0]).toBe(untouched)
    }
    check()
    await mutationFn.answer(0, task(3, { done: true }))
    check()
    expect(Object.values(views).map((each) => [each.refetches(), each.seen.length])).toEqual(
      Array(4).fill([0, 2]),
    )
  })

  test('that fails gives each query back the very data that it had', async () => {
    const views = Object.values(await board())
    const before = views.map(({ now }) => now())
    update({ id: 3, done: true })
    await mutationFn.refuse(0)
    views.forEach(({ now }, i) => expect(now()).toBe(before[i]))
  })

  test('leaves alone the queries that lack its item, and the fields that a copy lacks', async () => {
    const { open, done, count } = await board()
    const heard = vi.fn()
    client.getQueryCache().subscribe(({ query }) => heard(query.queryKey[0]))
    update({ id: 3, notes: 'longer' })
    await mutationFn.answer(0)
    expect([open.seen.length, done.seen.length, count.seen.length]).toEqual([1, 1, 1])
    expect(heard).not.toHaveBeenCalledWith('done')
    expect(heard).not.toHaveBeenCalledWith('count')
  })

  test('of a field that no copy had adds it to all, also when its echo comes first', async () => {
    const { open } = await board()
    update({ id: 3, due: 'Friday' })
    await pass()
    Task.put(client, task(3, { due: 'Friday' }))
    await mutationFn.answer(0)
    expect(open.now()[1].due).toBe('Friday')
  })

  test('is worked out again when an earlier one fails', async () => {
    const { open, done, count } = await board()
    update({ id: 3, done: true })
    update({ id: 3 }, { updater: (item: any) => ({ ...item, done: !item.done, rank: 0 }) })
    expect([open.ids(), done.ids(), count.now()]).toEqual([[3, 1], [2, 4], 2])
    await mutationFn.refuse(0)
    expect([open.ids(), done.ids(), count.now()]).toEqual([[1], [3, 2, 4], 1])
  })

  test('that is undone puts its row back where it was, in a list with no order', async () => {
    const list = await view('list', Task.list({ where: isOpen }), [task(3), task(1), task(2)])
    update({ id: 2, title: 'pending' })
    const { observer } = remove(3, { undoTimeout: 1000 })
    update({ id: 1, done: true })
    update({ id: 1, done: false })
    expect(list.ids()).toEqual([1, 2])
    await observer.getCurrentResult().cancel()
    expect(list.ids()).toEqual([3, 1, 2])
  })

  test('with rollbackOnError: false stays until it is discarded', async () => {
    const { count } = await board()
    const { observer } = update({ id: 3, done: true }, { rollbackOnError: false })
    await mutationFn.refuse(0)
    expect(count.now()).toBe(1)
    await observer.getCurrentResult().cancel()
    expect(count.now()).toBe(2)
  })

  test('through patch changes many items in one step, and does not take its answer for one', async () => {
    const { open, count } = await board()
    const optimistic = (ids: number[], patch: any) =>
      ids.forEach((id) => Task.patch(patch, id, (item) => ({ ...item, done: true })))
    submit(client, { mutationFn, optimistic }, [1, 3])
    await mutationFn.answer(0, { id: 1, title: 'a receipt' })
    expect([open.seen.length, count.seen]).toEqual([2, [2, 0]])
    expect(Task.get(client, 1)).toEqual(task(1, { done: true }))
  })

  test('covers a query that loads while it is pending', async () => {
    await view('open', OPEN, [task(1)])
    update({ id: 1, done: true }, { undoTimeout: 1000 })
    const [done, count] = [await view('done', DONE, []), await view('count', OPEN_COUNT, 1)]
    expect([done.seen, count.seen]).toEqual([[[task(1, { done: true })]], [0]])
  })

  test('keeps a response that overlaps it from counting it twice', async () => {
    const { count } = await board()
    update({ id: 3, done: true })
    await pass()
    await count.refetch(1)
    await mutationFn.answer(0)
    await count.queryFn.answer(2, 1)
    expect(count.seen).toEqual([2, 1])
  })

  test('is not in what is dehydrated', async () => {
    await view('open', OPEN, [task(1)])
    update({ id: 1, done: true })
    expect(dehydrate(client).queries[0]!.state.data).toEqual([task(1)])
  })
})

describe('a new item', () => {
  const fields = { title: 'new', done: false, rank: 2 }

  test('takes its place, can be edited at once, and keeps its row as it gets its id', async () => {
    const { open, done, count } = await board()
    create({ title: 'new' }, { placeholder: () => fields })
    const id = open.ids()[1]
    expect([isTemporaryId(id), count.now()]).toEqual([true, 3])
    update({ id, done: true })
    expect([open.ids(), done.ids(), count.now()]).toEqual([[1, 3], [2, id, 4], 2])
    await mutationFn.answer(0, { ...fields, id: 9, createdAt: 1 })
    expect(mutationFn.mock.calls[1]![0]).toEqual({ id: 9, done: true })
    expect([done.ids(), count.now(), stableId(client, 9)]).toEqual([[2, 9, 4], 2, id])
    await mutationFn.answer(1)
    expect(Task.get(client, id)).toEqual({ ...fields, id: 9, createdAt: 1, done: true })
    expect(open.refetches() + done.refetches() + count.refetches()).toBe(0)
  })

  test.each([
    ['as it was sent', 'new'],
    ['as the server changed it', 'New'],
  ])('is one row once answered, when a socket brings it first %s', async (_, title) => {
    const { open, count } = await board()
    create(fields)
    await pass()
    Task.put(client, { ...fields, title, id: 9 })
    if (title === 'new') expect([open.now().length, count.now()]).toEqual([3, 3])
    await mutationFn.answer(0, { ...fields, title, id: 9 })
    expect([open.ids(), count.now()]).toEqual([[1, 9, 3], 3])
  })

  test('goes first in a list that is ordered by falling ids', async () => {
    const list = await view(
      'newest',
      Task.list({ where: isOpen, orderBy: (a, b) => b.id - a.id }),
      [task(1)],
    )
    const titles = () => list.now().map(({ title }: any) => title)
    for (const title of ['a', 'b']) create({ title })
    expect(titles()).toEqual(['b', 'a', 'task 1'])
    await mutationFn.answer(0, task(2, { title: 'a' }))
    expect(titles()).toEqual(['b', 'a', 'task 1'])
    await mutationFn.answer(1, task(3, { title: 'b' }))
    expect(list.ids()).toEqual([3, 2, 1])
  })

  test('whose placeholder cannot be ordered finds its place with the answer', async () => {
    const { open } = await board()
    create({ title: 'new' })
    await mutationFn.answer(0, task(2))
    expect(open.ids()).toEqual([1, 2, 3])
  })

  test('is told from another that looked the same', async () => {
    const { open, count } = await board()
    create(fields)
    await pass()
    Task.put(client, { ...fields, id: 8 })
    await mutationFn.answer(0, { ...fields, id: 9 })
    expect([open.ids(), count.now()]).toEqual([[1, 8, 9, 3], 4])
  })

  test('with an id of the app’s choosing is one row', async () => {
    const { open, count } = await board()
    create({ ...fields, id: 'mine' })
    Task.put(client, { ...fields, title: 'New', id: 'mine' })
    expect([open.ids(), count.now()]).toEqual([[1, 'mine', 3], 3])
    await mutationFn.answer(0)
    expect([open.ids(), count.now()]).toEqual([[1, 'mine', 3], 3])
  })
})

describe('where the client cannot know', () => {
  const paged = Task.list({ path: 'items', totalPath: 'total', where: isOpen, orderBy: byRank })
  const pages = () =>
    view(
      'pages',
      paged,
      { items: [task(1), task(3)], total: 5, next: 3 },
      { initialPageParam: 0, getNextPageParam: (page: any) => page.next },
      InfiniteQueryObserver,
    )

  test('a list with no where is edited in place, and refetched once the write has ended', async () => {
    const search = await view('search', Task.list(), [task(1), task(3)])
    update({ id: 1, title: 'edited' })
    remove(3)
    create({ title: 'new' })
    await pass()
    expect([search.now(), search.refetches()]).toEqual([[task(1, { title: 'edited' })], 0])
    for (const call of [0, 1, 2]) await mutationFn.answer(call, call === 2 ? task(9) : undefined)
    expect(search.refetches()).toBe(1)
  })

  test.each([
    ['within the loaded pages is known', 2, [1, 9, 3], 0],
    ['beyond them only counts, and is refetched', 7, [1, 3], 1],
  ])('a place %s', async (_, rank, ids, refetches) => {
    const list = await pages()
    create({ title: 'new', rank })
    expect(list.now().pages[0].total).toBe(6)
    await mutationFn.answer(0, task(9, { rank }))
    expect([list.ids(), list.now().pages[0].total, list.refetches()]).toEqual([ids, 6, refetches])
  })

  test('the last loaded row can leave and come back', async () => {
    const list = await pages()
    await view('detail', Task.one(), task(3))
    for (const [call, done] of [true, false].entries()) {
      update({ id: 3, done })
      await mutationFn.answer(call)
    }
    expect([list.ids(), list.now().pages[0].total, list.refetches()]).toEqual([[1, 3], 5, 0])
  })

  test('one page of many takes a row at its top only if it is known to be the first', async () => {
    const data = { items: [task(1), task(3)], total: 5 }
    const hasMore = () => ({ before: false, after: true })
    const some = await view('some', paged, data)
    const first = await view(
      'first',
      Task.list({ path: 'items', where: isOpen, orderBy: byRank, hasMore }),
      data,
    )
    create({ title: 'new', rank: 0 })
    await mutationFn.answer(0, task(0))
    expect([some.ids(), first.ids()]).toEqual([
      [1, 3],
      [0, 1, 3],
    ])
    expect([some.refetches(), first.refetches()]).toEqual([1, 1])
  })

  test('a write of an item that no query holds refetches what it may be in', async () => {
    const { open, count, detail } = await board()
    update({ id: 77, done: true })
    expect(count.now()).toBe(2)
    await mutationFn.answer(0)
    expect([open.refetches(), count.refetches(), detail.refetches()]).toEqual([1, 1, 0])
  })

  test.each([
    ['was refused', new Error('refused'), 0, 0],
    ['had no answer', new TypeError('Failed to fetch'), 0, 1],
    ['was refused on a retry', new Error('refused'), 1, 1],
  ])('a write that %s', async (_, error, retry, refetches) => {
    const { count } = await board()
    update({ id: 3, done: true }, { mutationFn: () => Promise.reject(error), retry, retryDelay: 1 })
    await pass(10)
    expect([count.now(), count.refetches()]).toEqual([2, refetches])
  })

  test('a page that looks like the last once it has lost a row is refetched', async () => {
    const getNextPageParam = ({ items }: any) => (items.length === 2 ? items[1].id : undefined)
    const data = { items: [task(1), task(3)], total: 5 }
    const list = await view(
      'pages',
      paged,
      data,
      { initialPageParam: 0, getNextPageParam },
      InfiniteQueryObserver,
    )
    update({ id: 1, done: true })
    expect(list.observer.getCurrentResult().hasNextPage).toBe(true)
    await mutationFn.answer(0)
    expect(list.refetches()).toBe(1)
  })

  test('a page that has grown past its size is refetched', async () => {
    const hasMore = (rows: unknown[]) => ({ before: false, after: rows.length > 2 })
    const page = await view('page', Task.list({ where: isOpen, hasMore }), [task(1), task(2)])
    create({ title: 'new' })
    await mutationFn.answer(0, task(9))
    expect(page.refetches()).toBe(1)
  })

  test('a write of an item that its list never had refetches that list and the counts', async () => {
    const { open, done, count } = await board()
    await view('theirs', Task.one(), task(7))
    update({ id: 7, done: true })
    await mutationFn.answer(0)
    expect([open.refetches(), done.refetches(), count.refetches()]).toEqual([1, 0, 1])
  })

  test('a count keeps up with new items that come faster than its answers', async () => {
    const { count } = await board()
    for (const id of [10, 11, 12]) Task.put(client, task(id))
    await count.queryFn.answer(1, 3)
    Task.put(client, task(13))
    await count.queryFn.answer(2, 5)
    expect([count.seen, count.refetches()]).toEqual([[2, 3, 5], 3])
  })

  test('a write that somebody else’s crossed is refetched, unless its answer has a version', async () => {
    const Note = defineEntity<any>({ name: 'note', getVersion: (note) => note.version })
    const note = await view('note', Note.one(), { id: 1, text: 'old', version: 1 })
    for (const [call, answer] of [{ id: 1, text: 'mine', version: 2 }, undefined].entries()) {
      submit(client, Note.update({ mutationFn }), { id: 1, text: 'mine' })
      await pass()
      Note.put(client, { id: 1, text: `theirs ${call}`, version: 3 + 2 * call })
      await mutationFn.answer(call, answer)
      expect([note.now().text, note.refetches()]).toEqual(answer ? ['theirs 0', 0] : ['mine', 1])
    }
  })

  test('a deleted item’s own query keeps its data, and is refetched', async () => {
    const { open, count, detail } = await board()
    remove(3)
    expect([open.ids(), count.now(), Task.get(client, 3), detail.now().id]).toEqual([
      [1],
      1,
      undefined,
      3,
    ])
    await mutationFn.answer(0)
    expect([open.refetches(), count.refetches(), detail.refetches()]).toEqual([0, 0, 1])
  })
})

describe('a newer copy', () => {
  test('with no version is not undone by a higher version that was asked for before it', async () => {
    const Note = defineEntity<any>({ name: 'note', getVersion: ({ version }) => version })
    const shown = await view('one', Note.one(), { id: 1, version: 1, text: 'first' })
    const slow = remote()
    watch(client, { queryKey: ['all'], queryFn: slow, entities: Note.list() })
    await pass(1)
    Note.put(client, { id: 1, text: 'third' })
    await slow.answer(0, [{ id: 1, version: 2, text: 'second' }])
    expect(shown.now().text).toBe('third')
  })

  test("on a further page, ahead of its write's answer, counts once in the total", async () => {
    const paging = { initialPageParam: 0, getNextPageParam: (page: any) => page.next }
    const entities = Task.list({
      path: 'items',
      totalPath: 'total',
      where: isOpen,
      orderBy: byRank,
    })
    const open = await view(
      'open',
      entities,
      { items: [task(1)], total: 2, next: 1 },
      paging,
      InfiniteQueryObserver,
    )
    await view('detail', Task.one(), task(5, { done: true }))
    update({ id: 5, done: false })
    await pass(0)
    void open.observer.fetchNextPage()
    await open.queryFn.answer(1, { items: [task(3), task(5)], total: 3 })
    await mutationFn.answer(0, task(5))
    expect([open.ids(), open.now().pages[0].total]).toEqual([[1, 3, 5], 3])
  })

  test('beats a write that has been answered, and only waits for an earlier one', async () => {
    const { detail } = await board()
    update({ id: 3, rank: 9 })
    update({ id: 3, title: 'mine' })
    await mutationFn.answer(1, undefined)
    Task.put(client, { id: 3, title: 'theirs' })
    await pass(0)
    expect(detail.now()).toMatchObject({ rank: 9, title: 'theirs' })
    await mutationFn.answer(0, undefined)
    expect(detail.now()).toMatchObject({ rank: 9, title: 'theirs' })
  })

  test('reaches the other queries, with their own fields and staleness', async () => {
    const { open, done, detail } = await board()
    const { dataUpdatedAt, isStale } = open.observer.getCurrentResult()
    await pass(1000)
    await detail.refetch(task(3, { title: 'theirs', notes: 'new' }))
    expect(open.now()).toEqual([task(1), task(3, { title: 'theirs' })])
    expect(open.observer.getCurrentResult()).toMatchObject({ dataUpdatedAt, isStale })
    await detail.refetch(task(3, { done: true, notes: 'new' }))
    expect([open.ids(), done.ids(), open.refetches(), done.refetches()]).toEqual([
      [1],
      [2, 3, 4],
      0,
      0,
    ])
  })

  test('does not count a change again that a count may have already', async () => {
    const { count, detail } = await board()
    await count.refetch(1)
    await detail.refetch(task(3, { done: true }))
    expect([count.now(), count.refetches()]).toEqual([1, 2])
  })

  test('is not replaced by an older one, whose other fields are still taken', async () => {
    const { open, detail } = await board()
    void detail.observer.refetch()
    await open.refetch([task(1), task(3, { title: 'newest' })])
    await detail.queryFn.answer(1, task(3, { title: 'older', notes: 'only here' }))
    expect(detail.seen.map(({ title }) => title)).not.toContain('older')
    expect(detail.now()).toEqual(task(3, { title: 'newest', notes: 'only here' }))
  })

  test('is known by getVersion, whenever its request left', async () => {
    const Note = defineEntity<any>({
      name: 'note',
      getId: (note) => note.slug,
      getVersion: (note) => note.at,
    })
    const note = (at: number) => ({ slug: 'a', at: new Date(at), text: `text ${at}` })
    const list = await view('notes', Note.list(), [note(2)])
    const one = await view('note', Note.one({ path: 'data.note' }), { data: { note: note(1) } })
    Note.put(client, note(1))
    expect([list.seen, one.seen]).toEqual([[[note(2)]], [{ data: { note: note(2) } }]])
  })

  test('clears a field that the same query sent before, and no other', async () => {
    const { done, detail } = await board()
    update({ id: 3, done: true })
    await mutationFn.answer(0)
    await done.refetch([task(3, { done: true })])
    expect(detail.now().notes).toBe('long')
    await detail.refetch(task(3, { done: true }))
    expect(Task.get(client, 3)!.notes).toBeUndefined()
  })

  test('that was pushed corrects a response which was on its way', async () => {
    const { open } = await board()
    void open.observer.refetch()
    await pass()
    Task.remove(client, 1)
    Task.put(client, task(5))
    Task.put(client, task(3, { done: true }))
    await open.queryFn.answer(1, [task(1), task(3)])
    expect(open.ids()).toEqual([5])
  })

  test('of a nested item reaches its parents, as does a write of it', async () => {
    const owner = { id: 1, name: 'Ann' }
    const open = await view('open', OPEN, [task(1, { owner }), task(2, { owner: null })])
    const user = await view('user', User.one(), { ...owner, name: 'Anne', email: 'a@example.com' })
    expect(open.now()[0].owner).toEqual({ id: 1, name: 'Anne' })
    submit(client, User.update({ mutationFn }), { id: 1, name: 'Annie' })
    expect([open.now()[0].owner.name, user.now().name]).toEqual(['Annie', 'Annie'])
    await mutationFn.refuse(0)
    expect(open.now()[0].owner.name).toBe('Anne')
  })

  test('is not made of a pending write that the app copied from the screen', async () => {
    const open = await view('open', OPEN, [task(1)])
    update({ id: 1, title: 'refused' })
    await pass(5)
    const detail = watch(client, {
      queryKey: ['detail'],
      entities: Task.one(),
      initialData: () => open.now()[0],
    })
    client.setQueryData(['open'], [...open.now()])
    await mutationFn.refuse(0)
    expect([open.now()[0], detail.seen.at(-1)]).toEqual([task(1), task(1)])
  })

  test.each([
    ['newer', 10, 'theirs'],
    ['older', -10, 'task 1'],
  ])('wins when %s data is hydrated', async (_, offset, title) => {
    const open = await view('open', OPEN, [task(1)])
    const server = new QueryClient()
    server.setQueryData(['detail'], task(1, { title: 'theirs' }), {
      updatedAt: Date.now() + offset,
    })
    await pass(20)
    client.setQueryDefaults(['detail'], { entities: Task.one() })
    hydrate(client, dehydrate(server))
    expect([open.now()[0].title, client.getQueryData<any>(['detail']).title]).toEqual([
      title,
      title,
    ])
  })
})

describe('copies with different fields', () => {
  const edit = (queryFn: unknown) => {
    const editor = new AutoSyncObserver<any>(client, {
      queryOptions: { queryKey: ['detail'], queryFn, staleTime: Infinity } as any,
      mutationOptions: { mutationFn },
    })
    onTestFinished(editor.subscribe(() => {}))
    return () => editor.getCurrentResult().draft
  }

  test('an open editor is refetched, and never has a new version beside its old text', async () => {
    const open = await view('open', OPEN, [task(1, { version: 1 })])
    const detail = await view('detail', Task.one(), task(1, { version: 1, notes: 'old' }))
    const draft = edit(detail.queryFn)
    await open.refetch([task(1, { version: 2 })])
    expect(draft()).toMatchObject({ version: 1, notes: 'old' })
    await detail.queryFn.answer(1, task(1, { version: 2, notes: 'theirs' }))
    Task.put(client, task(1, { version: 3, notes: 'pushed' }))
    expect([draft().notes, detail.refetches()]).toEqual(['pushed', 1])
  })

  test('an open editor takes what the app itself writes to a summary', async () => {
    await view('open', OPEN, [task(1)])
    const detail = await view('detail', Task.one(), task(1, { notes: 'long' }))
    const draft = edit(detail.queryFn)
    client.setQueryData(['open'], [task(1, { title: 'by hand' })])
    expect([draft().title, detail.refetches()]).toEqual(['by hand', 0])
  })

  test('an editor that opens on such a copy refetches it', async () => {
    const detail = await view('detail', Task.one(), task(1, { version: 1, notes: 'old' }))
    await view('open', OPEN, [task(1, { version: 2 })])
    expect(detail.refetches()).toBe(0)
    edit(detail.queryFn)
    await pass()
    expect(detail.refetches()).toBe(1)
  })

  test('ownFields stay in their query, and less of a part takes nothing away', async () => {
    const whole = task(1, { notes: 'A long text', author: { name: 'Ann', mail: 'a@example.com' } })
    const summary = task(1, { notes: 'A long…', author: { name: 'Ann' } })
    const detail = await view('detail', Task.one(), whole)
    const list = await view('list', Task.list({ ownFields: ['notes'] }), [summary])
    expect([detail.seen, list.seen]).toEqual([[whole], [[summary]]])
    await detail.refetch({ ...whole, title: 'theirs', notes: 'Another' })
    expect(list.now()).toEqual([{ ...summary, title: 'theirs' }])
  })

  test('a count is not changed by learning the field that it depends on', async () => {
    const count = await view('count', Task.count({ where: ({ done }) => done === false }), 3)
    await view('picker', Task.list(), [
      { id: 1, title: 'a' },
      { id: 2, title: 'b' },
    ])
    update({ id: 1, title: 'renamed' })
    await mutationFn.answer(0, task(1, { title: 'renamed' }))
    expect([count.now(), count.refetches()]).toEqual([3, 1])
    await count.queryFn.answer(1, 3)
    remove(2)
    await mutationFn.answer(1)
    expect(count.refetches()).toBe(2)
  })

  test('a field that the server leaves out while it is empty arrives with a message or an answer', async () => {
    const { open, detail } = await board()
    Task.put(client, task(3, { assignee: 'me' }))
    update({ id: 3, title: 'mine' })
    await mutationFn.answer(0, task(3, { title: 'mine', assignee: 'me', editedAt: 5 }))
    expect(open.now()[1]).toEqual(task(3, { title: 'mine', assignee: 'me', editedAt: 5 }))
    expect(detail.now()).toEqual({ ...open.now()[1], notes: 'long' })
  })

  test('a list that a thinner row joins is refetched', async () => {
    await view('open', OPEN, [task(1)])
    const done = await view('done', DONE, [task(2, { done: true, labels: [] })])
    update({ id: 1, done: true })
    await mutationFn.answer(0)
    expect([done.ids(), done.refetches()]).toEqual([[1, 2], 1])
  })

  test('a summary leaves its list once the field of the filter is written', async () => {
    const list = await view('list', Task.list({ where: ({ done }) => done === false }), [
      { id: 1 },
      { id: 2 },
    ])
    update({ id: 1, done: true })
    update({ id: 2, title: 'renamed' })
    expect(list.ids()).toEqual([2])
  })

  test('initial data with no date does not take a write back', async () => {
    const { detail } = await board()
    update({ id: 3, done: true })
    await mutationFn.answer(0)
    await pass(10)
    const late = watch(client, {
      queryKey: ['late'],
      entities: OPEN,
      initialData: [task(1), task(3)],
    })
    expect([late.seen, detail.now().done]).toEqual([[[task(1)]], true])
  })

  test('an id from a URL finds the item with that number', async () => {
    const { open, count } = await board()
    expect(Task.get(client, '3')!.id).toBe(3)
    remove('3')
    expect([open.ids(), count.now()]).toEqual([[1], 1])
  })
})

describe('with other features', () => {
  test('defaults describe a family of keys, and select follows', async () => {
    client.setQueryDefaults(['tasks'], {
      entities: Task.list({ where: (item, [, done]) => item.done === done }),
    })
    client.setQueryData(['tasks', false], [task(1)])
    client.setQueryData(['tasks', true], [])
    const { seen } = watch(client, {
      queryKey: ['tasks', true],
      select: (rows: any[]) => rows.length,
    })
    update({ id: 1, done: true })
    expect([seen, client.getQueryData(['tasks', false])]).toEqual([[0, 1], []])
  })

  test('layers of other kinds keep their order, and what they confirm spreads', async () => {
    const { open, detail } = await board()
    update({ id: 3, title: 'first' })
    submit(client, optimisticUpdate({ queryKey: ['open'], mutationFn }), { id: 3, title: 'second' })
    update({ id: 1, done: true })
    expect(open.now()).toEqual([task(3, { title: 'second' })])
    await mutationFn.refuse(0)
    await mutationFn.answer(1)
    await mutationFn.refuse(2)
    expect([open.now(), detail.now().title]).toEqual([
      [task(1), task(3, { title: 'second' })],
      'second',
    ])
  })

  test('a saved draft reaches the lists, and its late answer does not take back a tick', async () => {
    const { done, detail } = await board()
    const save = remote()
    const editor = new AutoSyncObserver<any>(client, {
      queryOptions: { queryKey: ['detail'], queryFn: detail.queryFn, staleTime: Infinity },
      mutationOptions: { mutationFn: save },
      merge: mergeThreeWay,
    })
    const stop = editor.subscribe(() => {})
    editor.getCurrentResult().setDraft((draft: any) => ({ ...draft, title: 'typed' }))
    void editor.getCurrentResult().save()
    await pass()
    update({ id: 3, done: true })
    await mutationFn.answer(0, task(3, { done: true }))
    await save.answer(0, task(3, { title: 'typed', notes: 'long' }))
    const both = task(3, { title: 'typed', notes: 'long', done: true })
    expect([done.now()[1], detail.now(), editor.getCurrentResult().draft]).toEqual([
      both,
      both,
      both,
    ])
    stop()
  })

  test('a cancelled refetch does not bring back what was pushed meanwhile', async () => {
    const { open } = await board()
    void open.observer.refetch()
    Task.remove(client, 1)
    await client.cancelQueries()
    expect(open.ids()).toEqual([3])
  })

  test('an item is observed while a query holds it, and forgotten with the last', async () => {
    const seen: unknown[] = []
    const stop = new EntityObserver(client, Task, 1).subscribe((item) => seen.push(item?.title))
    for (const key of ['a', 'b'])
      await client.prefetchQuery({
        queryKey: [key],
        queryFn: () => [task(1), task(2)],
        entities: OPEN,
      })
    Task.put(client, task(2, { title: 'another' }))
    Task.put(client, task(1, { title: 'pushed' }))
    client.removeQueries({ queryKey: ['a'] })
    expect(seen).toEqual(['task 1', 'pushed'])
    client.removeQueries({ queryKey: ['b'] })
    expect(seen).toEqual(['task 1', 'pushed', undefined])
    stop()
  })
})

describe('bad input', () => {
  beforeEach(() => void (expectsErrors = true))

  const fail = () => {
    throw new Error('oops')
  }

  test.each([
    [
      Task.list({ path: 'rows' }),
      { items: [task(1)] },
      'The data of ["bad"] has no array at "rows". Say where',
    ],
    [
      Task.list({ path: 'items', totalPath: 'sum' }),
      { items: [] },
      'The data of ["bad"] has no number at "sum"',
    ],
    [Task.count(), { count: 1 }, 'The data of ["bad"] has no number. Say where'],
    [Task.one(), [task(1)], 'The data of ["bad"] has no task. Say where'],
    [OPEN, [{ title: 'no id' }], 'The data of ["bad"] has a task with no id. Have the server'],
    [Task.list({ where: fail }), [task(1)], 'The where of ["bad"] threw. Have it allow'],
    [Task.list({ where: isOpen, orderBy: fail }), [task(1)], 'The orderBy of ["bad"] threw'],
    [Task, [task(1)], 'The entities of ["bad"] must say how'],
    [
      defineEntity<any>({ name: 'task' }).list(),
      [task(1)],
      'The query ["bad"] uses a second entity named "task"',
    ],
  ])(
    'is reported with the query, whose data is left as it came (%#)',
    async (entities, data, message) => {
      const good = await view('good', OPEN, [task(1)])
      const bad = await view('bad', entities, data)
      update({ id: 1, title: 'edited' })
      await mutationFn.answer(0)
      expect(errors()[0]).toContain(message)
      expect([bad.now(), good.now()[0].title]).toEqual([data, 'edited'])
    },
  )

  test('an updater that throws changes nothing, and its write is still sent', async () => {
    const { open } = await board()
    const { outcome } = update({ id: 1 }, { updater: fail })
    await mutationFn.answer(0, 'sent')
    expect([await outcome, open.seen.length, errors()]).toEqual(['sent', 1, ['oops']])
  })

  test('to the entity’s own functions is refused', async () => {
    expect(() => defineEntity({} as any)).toThrow('An entity needs a name')
    expect(() => defineEntity<any>({ name: 'a', nested: { b: undefined } })).toThrow(
      'That is no entity',
    )
    expect(() => Task.put(client, { title: 'no id' })).toThrow('task.put takes an item with its id')
    expect(() => Task.remove(client, task(1) as any)).toThrow('task.remove takes the id alone')
    expect(() => Task.patch(1 as any, 1, (item) => item)).toThrow('task.patch takes the patch')
    expect((await update({ done: true }).outcome).message).toContain('task.update takes an id')
    expect((await remove({ id: 1 }).outcome).message).toContain('task.delete takes the id alone')
    expect(mutationFn).not.toHaveBeenCalled()
  })
})
