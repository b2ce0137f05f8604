import fc from 'fast-check'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { pass } from '../../../../../tests/support/time'
import { remote, submit, watch } from '../../../../../tests/support/writes'
import {
  AutoSyncObserver,
  mergeThreeWay,
  optimisticCreate,
  optimisticDelete,
  optimisticUpdate,
  QueryClient,
  stableId,
} from '../../index'

const queryKey = ['tasks']
let client: QueryClient
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  client = new QueryClient()
  mutationFn = remote()
  client.setQueryData(queryKey, [])
})

const through =
  (helper: any) =>
  (variables: unknown, options = {}) =>
    submit(client, helper({ queryKey, mutationFn, ...options }), variables)
const create = through(optimisticCreate)
const update = through(optimisticUpdate)
const remove = through(optimisticDelete)
const shown = (key: unknown[] = queryKey) => client.getQueryData<any>(key)

describe('a placeholder', () => {
  const placeholder = (title: string) => ({ title, createdAt: 'just now' })

  test('is shown until the answer, and is not sent', async () => {
    create('Dig', { placeholder })
    expect(shown()).toEqual([{ id: expect.any(String), title: 'Dig', createdAt: 'just now' }])
    await mutationFn.answer(0, { id: 7, title: 'Dig', createdAt: 'noon' })
    expect([shown(), mutationFn.mock.calls[0]![0]]).toEqual([
      [{ id: 7, title: 'Dig', createdAt: 'noon' }],
      'Dig',
    ])
  })

  test('stays, with the real id, if the answer is the id alone', async () => {
    create('Dig', { placeholder })
    await mutationFn.answer(0, { id: 7 })
    expect(shown()).toEqual([{ id: 7, title: 'Dig', createdAt: 'just now' }])
  })

  test('that gives no item fails the write unsent', async () => {
    const { message } = await create('Dig', { placeholder: () => {} }).outcome
    expect([message, mutationFn.mock.calls]).toEqual([
      expect.stringContaining('placeholder must give'),
      [],
    ])
  })
})

test('under a prefix, an object with an id is an item, unless itemsKey says otherwise', () => {
  const detail = { id: 3, labels: [{ id: 3 }] }
  client.setQueryData(['tasks', 3], detail)
  client.setQueryData(['tasks', 'open'], { rows: [] })
  create({ title: 'new' }, { exact: false })
  remove(3, { exact: false })
  expect(shown(['tasks', 3])).toBe(detail)
  expect(shown(['tasks', 'open']).rows).toHaveLength(1)
  remove(3, { exact: false, queryKey: ['tasks', 3], itemsKey: 'labels' })
  expect(shown(['tasks', 3]).labels).toEqual([])
})

describe('one’s own new item, echoed under its chosen id before the answer', () => {
  async function echo() {
    const creation = create({ id: 'x', title: ' Dig ' })
    const [{ id }] = shown()
    await pass()
    client.setQueryData(queryKey, (rows: any) => [...rows, { id: 'x', title: 'Dig' }])
    return { ...creation, id }
  }

  test('is one row, with one key', async () => {
    const { seen } = watch(client, { queryKey })
    const { id } = await echo()
    await mutationFn.answer(0, { id: 'x', title: 'Dig' })
    expect(seen.slice(1).map((rows) => rows.map((row: any) => stableId(client, row.id)))).toEqual([
      [id],
      [id],
    ])
  })

  test('takes the edits that were made by its temporary id', async () => {
    update({ id: (await echo()).id, done: true })
    expect(shown()).toEqual([{ id: 'x', title: 'Dig', done: true }])
  })
})

describe('autosave', () => {
  const note = { id: 1, text: '' }
  function edit(mutationOptions: object, options = {}) {
    client.setQueryData(queryKey, [note])
    client.setQueryData(['task'], note)
    const editor = new AutoSyncObserver<any>(client, {
      queryOptions: { queryKey: ['task'], staleTime: Infinity },
      mutationOptions,
      autoSaveOptions: { wait: 10 },
      ...options,
    })
    editor.subscribe(() => {})
    editor.setDraft({ id: 1, text: ' typed ' })
    return editor
  }
  const optimistic = (sent: object, patch: any) =>
    patch(['task'], (task: object) => ({ ...task, ...sent }))

  test.each([
    ['a list helper', () => optimisticUpdate({ queryKey, mutationFn }), 'typed'],
    ['a layer on its own query', () => ({ mutationFn, optimistic }), ''],
  ])('with %s is saved once, as the server trims it', async (_, declare, inList) => {
    const editor = edit(declare())
    await pass(10)
    await mutationFn.answer(0, { id: 1, text: 'typed' })
    await pass(1000)
    expect(editor.getCurrentResult()).toMatchObject({
      draft: { text: 'typed' },
      saveStatus: 'saved',
    })
    expect([mutationFn.mock.calls.length, shown()[0].text]).toEqual([1, inList])
  })

  test('keeps the draft when its own layer is rolled back', async () => {
    const editor = edit({ mutationFn, optimistic }, { merge: mergeThreeWay })
    await pass(10)
    await mutationFn.refuse(0)
    expect(editor.getCurrentResult()).toMatchObject({
      draft: { text: ' typed ' },
      saveStatus: 'error',
    })
  })
})

describe('many writes', () => {
  const COUNT = 200
  const ids = [...Array(COUNT).keys()]

  test('by id each run a few times, and read each row a few times, however many overlap', async () => {
    client.setQueryData(
      queryKey,
      ids.map((id) => ({ id, likes: 0 })),
    )
    const updater = vi.fn((row: any) => ({ ...row, likes: row.likes + 1 }))
    let reads = 0
    for (const id of ids) update({ id }, { updater, getId: (row: any) => (reads++, row.id) })
    for (const id of ids) await mutationFn.answer(id ^ 1, { id: id ^ 1, likes: 5 })
    expect(shown()).toEqual(ids.map((id) => ({ id, likes: 5 })))
    expect(updater.mock.calls.length).toBeLessThan(5 * COUNT)
    expect(reads).toBeLessThan(50 * COUNT)
  })

  test.each([
    ['arrive together', true, (n: number, result = 1) => n + result, 2],
    ['were foreseen', false, (n: number) => n + 1, 1],
  ])('by hand are not all run again for answers that %s', async (_, isTogether, add, each) => {
    client.setQueryData(['count'], 0)
    const updater = vi.fn(add)
    const optimistic = (_: unknown, patch: any) => patch(['count'], updater)
    if (isTogether) mutationFn.mockReturnValue(new Promise((resolve) => setTimeout(resolve, 1, 2)))
    ids.forEach(() => submit(client, { mutationFn, optimistic }))
    if (isTogether) await pass(1)
    else for (const id of ids) await mutationFn.answer(id, 2)
    expect(shown(['count'])).toBe(each * COUNT)
    expect(updater.mock.calls.length).toBeLessThan(5 * COUNT)
  })
})

test('redoing one item always gives what applying every edit afresh would', async () => {
  const small = fc.nat(5)
  const step = fc.record({
    kind: fc.constantFrom(
      'create',
      'chosen',
      'update',
      'rename',
      'remove',
      'answer',
      'answer',
      'refuse',
      'layer',
    ),
    a: small,
    b: small,
  })
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 30, size: 'max' }),
    async (steps) => {
      client = new QueryClient()
      const rows = [0, 1, 2].map((id) => ({ id, n: 0 }))
      client.setQueryData(queryKey, {
        pages: [rows.slice(0, 2), rows.slice(1)],
        pageParams: [0, 1],
      })
      const open: Array<{
        resolve(value: unknown): void
        reject(error: Error): void
        variables: any
      }> = []
      mutationFn = vi.fn(
        (variables) => new Promise((resolve, reject) => open.push({ resolve, reject, variables })),
      ) as any
      for (const { kind, a, b } of steps) {
        const id = shown().pages.flat()[a]?.id ?? a
        const position = b % 2 ? 'start' : 'end'
        if (kind === 'create') create({ n: 0 }, { position })
        if (kind === 'chosen') create({ id: a, n: 0 }, { position })
        if (kind === 'update')
          update({ id }, { updater: (row: any) => ({ ...row, n: row.n * 2 + b }) })
        if (kind === 'rename' && !b) update({ id }, { updater: (row: any) => ({ ...row, id: 5 }) })
        if (kind === 'remove') remove(id)
        if (kind === 'layer' && !b)
          submit(client, {
            mutationFn,
            optimistic: (_: void, patch: any) =>
              patch(queryKey, (data: any) => ({ ...data, pages: data.pages.toReversed() })),
          })
        if (kind === 'answer' || kind === 'refuse') {
          const [call] = open.splice(a % (open.length || 1), 1)
          if (kind === 'refuse') call?.reject(new Error())
          else call?.resolve(b ? { id: call.variables?.id ?? b + 2, n: b } : undefined)
        }
        await pass()
        const redone = shown()
        // Writing the confirmed data back applies every layer to it again.
        client.setQueryData(queryKey, (confirmed: unknown) => structuredClone(confirmed))
        expect(redone).toEqual(shown())
      }
    },
  )
  await fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 500) })
})
