import { beforeEach, describe, expect, test } from 'vitest'
import { pass } from '../../../../../tests/support/time'
import { remote, submit, watch } from '../../../../../tests/support/writes'
import {
  onlineManager,
  optimisticCreate,
  OutboxObserver,
  QueryClient,
  registerMutations,
} from '../../index'

const queryKey = ['messages']
let client: QueryClient
let outbox: OutboxObserver
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  client = new QueryClient()
  outbox = new OutboxObserver(client)
  mutationFn = remote()
  client.setQueryData(queryKey, [])
})

const now = () => outbox.getCurrentResult()
const say = (variables: object, options = {}) =>
  submit(client, optimisticCreate({ queryKey, mutationFn, durable: true, ...options }), variables)
const shown = () => client.getQueryData<any[]>(queryKey)!
const sent = () => mutationFn.mock.calls.map(([variables]) => variables)
const keys = () => mutationFn.mock.calls.map(([, context]) => context.idempotencyKey)

test('lists the durable writes in memory, and tells of a burst once', async () => {
  const statuses: string[] = []
  outbox.subscribe(({ status, pending }) => statuses.push(`${status} ${pending.length}`))
  onlineManager.setOnline(false)
  for (const text of 'ab') say({ text }, { retry: 1 })
  submit(client, { mutationFn })
  await pass()
  expect(now().pending).toMatchObject(
    [...'ab'].map((text) => ({ variables: { text }, attempts: 0, isStored: false })),
  )
  onlineManager.setOnline(true)
  now().resume()
  await mutationFn.refuse(0)
  expect(now().error).toEqual(new Error('refused'))
  now().resume()
  await mutationFn.answer(2)
  await mutationFn.answer(3)
  expect(statuses).toEqual(['offline 2', 'sending 2', 'retrying 2', 'sending 1', 'idle 0'])
})

describe('a failed write', () => {
  async function fail(options = {}) {
    const { observer } = say({ text: 'a' }, options)
    await mutationFn.refuse(0)
    observer.reset()
    return now().failed[0]!
  }

  test('is rolled back, and kept past its gcTime until it is discarded', async () => {
    const write = await fail({ gcTime: 10 })
    await pass(1000)
    expect([shown(), now().failed]).toMatchObject([
      [],
      [{ attempts: 1, error: new Error('refused') }],
    ])
    write.discard()
    expect([now().failed, client.getMutationCache().getAll()]).toEqual([[], []])
  })

  test('is retried once under its key, even from a click', async () => {
    const { retry } = await fail()
    retry(new Event('click'))
    retry()
    await mutationFn.answer(1, { id: 1, text: 'a' })
    expect([sent(), new Set(keys()).size, now().failed]).toEqual([
      [{ text: 'a' }, { text: 'a' }],
      1,
      [],
    ])
  })

  test('takes a new key with other variables, and keeps its id', async () => {
    const write = await fail()
    write.retry({ text: 'b' })
    await pass()
    expect([shown(), now().pending]).toMatchObject([[{ text: 'b' }], [{ id: write.id }]])
    expect(new Set(keys()).size).toBe(2)
    expect(() => now().pending[0]!.retry({ text: 'c' })).toThrow('Only a failed write')
  })

  test('can be retried from its own onError', async () => {
    say({ text: 'a' }, { onError: () => now().failed[0]!.retry() })
    await mutationFn.refuse(0)
    await mutationFn.answer(1)
    expect(client.getMutationCache().getAll()).toMatchObject([{ state: { status: 'success' } }])
  })

  test('keeps those that need its id with it, and takes them along when it is retried', async () => {
    say({ text: 'a' })
    say({ text: 'reply', to: shown()[0].id })
    say({ text: 'reply to that', to: shown()[1].id })
    say({ text: 'other' })
    await mutationFn.refuse(0)
    await mutationFn.answer(1, { id: 1, text: 'other' })
    expect(now().failed.map(({ attempts }) => attempts)).toEqual([1, 0, 0])
    now().failed[0]!.retry({ text: 'b' })
    for (const id of [2, 3, 4]) await mutationFn.answer(id, { id, text: '' })
    expect(sent().slice(2)).toEqual([
      { text: 'b' },
      { text: 'reply', to: 2 },
      { text: 'reply to that', to: 3 },
    ])
    expect(now()).toMatchObject({ status: 'idle', failed: [] })
  })

  test.each([true, false])(
    'with rollbackOnError: false stays on screen (durable: %s)',
    async (durable) => {
      const queryFn = remote()
      const { seen, observer } = watch(client, { queryKey, queryFn })
      ;(await fail({ durable, rollbackOnError: false })).retry()
      await mutationFn.refuse(1)
      void observer.refetch()
      await queryFn.answer(0, [{ id: 1, text: 'theirs' }])
      now().failed[0]!.discard()
      expect(seen.map((rows) => rows.map(({ text }: any) => text).join())).toEqual([
        '',
        'a',
        'theirs,a',
        'theirs',
      ])
    },
  )
})

test('a write that was cancelled, or whose onSuccess threw, is not kept', async () => {
  say({}, { onSuccess: () => JSON.parse('{') })
  say({})
  now().pending[1]!.discard()
  await mutationFn.answer(0)
  expect([now().failed, now().pending, sent().length]).toEqual([[], [], 1])
})

test('registerMutations sets defaults, or none if one has no key', () => {
  const add = { mutationKey: ['add'], mutationFn }
  expect(() => registerMutations(client, [add, { mutationFn } as any])).toThrow('item 1 has none')
  expect(client.getMutationDefaults(['add'])).toEqual({})
  registerMutations(client, [add])
  expect(client.getMutationDefaults(['add'])).toEqual({ mutationFn })
})
