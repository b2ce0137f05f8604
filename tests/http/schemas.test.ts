import {
  AutoSyncObserver,
  createHttpClient,
  defineEntity,
  MutationObserver,
  noop,
  OutboxObserver,
  QueryClient,
  QueryObserver,
  SchemaError,
} from '@freshet/query-core'
import * as v from 'valibot'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { eventually, memoryStorage, restoredTab } from '../support/storage'
import { json, startServer } from './support/server'

let server: Awaited<ReturnType<typeof startServer>>
let api: ReturnType<typeof createHttpClient>

beforeEach(async () => {
  server = await startServer()
  api = createHttpClient({ baseUrl: server.origin })
})
afterEach(() => server.close())

describe.each([
  ['zod', z.array(z.object({ due: z.string().transform((text) => new Date(text)) }))],
  [
    'valibot',
    v.array(
      v.object({
        due: v.pipe(
          v.string(),
          v.transform((text) => new Date(text)),
        ),
      }),
    ),
  ],
  [
    'an async schema',
    z.array(z.object({ due: z.string().transform(async (text) => new Date(text)) })),
  ],
])('%s', (_, schema) => {
  test('gives the answer as it reads it', async () => {
    await server.answerWith(json(200, [{ due: '2030-01-01', more: 1 }]))
    const client = new QueryClient()
    const answers = await Promise.all([
      client.query(api.query('/tasks', { schema })),
      api.request('/tasks', { schema }),
      new MutationObserver(client, api.mutation({ url: '/tasks', schema })).mutate({}),
    ])
    expect(answers).toEqual(Array(3).fill([{ due: new Date('2030-01-01') }]))
  })

  test('names the URL and the field of a mismatch, which is not retried', async () => {
    const body = [{ due: '2030-01-01' }, { due: 7 }, {}]
    await server.answerWith(json(200, body))
    const options = { ...api.query('/tasks', { schema }), retry: 3, retryDelay: 0 }
    const error: any = await new QueryClient().query(options).catch((error) => error)
    expect(error).toBeInstanceOf(SchemaError)
    expect(error.message).toMatch(/^GET http.*\/tasks answered 200 .* \(1\.due: .*, and 1 more\)/)
    expect(error).toMatchObject({ body, issues: { length: 2 } })
    expect(server.requests).toHaveLength(1)
  })
})

describe('a write whose answer cannot be used', () => {
  const Task = z.object({ id: z.number(), title: z.string() })
  const Tasks = defineEntity<z.infer<typeof Task>>({ name: 'task' })

  test.each([
    ['a mismatch', { schema: Task }, /title: .*was accepted/],
    [
      'a schema that throws',
      { schema: z.any().transform(() => JSON.parse('{')) },
      /SyntaxError.*was accepted/,
    ],
    ['too many bytes', { maxBytes: 5 }, /over maxBytes.*was accepted/],
  ])('stands after %s, and is not sent again', async (_, init, message) => {
    const storage = memoryStorage()
    const { client } = await restoredTab(storage)
    const queryFn = vi.fn(() => new Promise<never>(noop))
    const list = {
      queryKey: ['tasks'],
      queryFn,
      initialData: [{ id: 7, title: 'a' }],
      staleTime: Infinity,
    }
    const shown = new QueryObserver(client, {
      ...list,
      entities: Tasks.list({ where: () => true }),
    })
    shown.subscribe(noop)
    await server.answerWith(json(200, { id: 7, title: null }))
    const onSuccess = vi.fn()
    const save = api.mutation<any, any>({ url: '/tasks/7', method: 'PATCH', ...init })
    const options = Tasks.update({
      ...save,
      mutationKey: ['save'],
      durable: true,
      retry: 3,
      onSuccess,
    })

    await expect(
      new MutationObserver(client, options).mutate({ id: 7, title: 'b' }),
    ).rejects.toThrow(message)
    expect(shown.getCurrentResult().data).toEqual([{ id: 7, title: 'b' }])
    expect(new OutboxObserver(client).getCurrentResult()).toMatchObject({ pending: [], failed: [] })
    await eventually(() =>
      expect([storage.ofKind('write'), storage.ofKind('failed')]).toEqual([[], []]),
    )
    expect([server.requests.length, onSuccess.mock.calls]).toEqual([1, []])
    expect(queryFn).toHaveBeenCalledOnce()
  })

  describe('from request, in a function of your own', () => {
    const put = (init = {}) => api.request('/tasks/7', { method: 'PUT', schema: Task, ...init })

    async function run(mutationFn: (_: any, context: any) => Promise<any>, durable: boolean) {
      await server.answerWith(json(200, { id: 7, title: null }))
      const storage = memoryStorage()
      const { client } = await restoredTab(storage)
      const queryFn = vi.fn(() => new Promise<never>(noop))
      const list = { queryKey: ['tasks'], queryFn, initialData: [{ id: 7, title: 'a' }] }
      const entities = Tasks.list({ where: () => true })
      const shown = new QueryObserver(client, { ...list, staleTime: Infinity, entities })
      shown.subscribe(noop)
      const retries = { retry: 1, retryDelay: 0 }
      const options = Tasks.update({ mutationFn, mutationKey: ['save'], durable, ...retries })
      await expect(
        new MutationObserver(client, options).mutate({ id: 7, title: 'b' }),
      ).rejects.toThrow(/title: .*was accepted/)
      const { failed } = new OutboxObserver(client).getCurrentResult()
      return { title: shown.getCurrentResult().data![0].title, failed, queryFn, storage }
    }

    describe.each([true, false])('(durable: %s)', (durable) => {
      test.each([
        ['is returned', () => put()],
        ['has the key', async (_, { idempotencyKey }) => (await put({ idempotencyKey })).id],
      ])('stands if the request %s', async (_, mutationFn) => {
        const { title, failed, queryFn, storage } = await run(mutationFn, durable)
        expect([title, failed, server.requests.length]).toEqual(['b', [], 1])
        expect(queryFn).toHaveBeenCalledOnce()
        await eventually(() => expect(storage.ofKind('write')).toEqual([]))
      })
    })

    test('is kept if there may be more to send', async () => {
      const { title, failed } = await run(async (_, { idempotencyKey }) => {
        await put({ idempotencyKey: `${idempotencyKey}-1` })
        return put({ idempotencyKey: `${idempotencyKey}-2` })
      }, true)
      expect([title, failed.length]).toEqual(['a', 1])
    })
  })

  test('still gives its id to the writes that wait for it', async () => {
    const { client } = await restoredTab(memoryStorage())
    const list = {
      queryKey: ['tasks'],
      queryFn: () => new Promise<never>(noop),
      initialData: [],
      staleTime: Infinity,
    }
    const entities = Tasks.list({ where: () => true })
    const shown = new QueryObserver<any[]>(client, { ...list, entities })
    shown.subscribe(noop)
    await server.answerWith((response, request) =>
      json(200, request.method === 'POST' ? { id: 7, title: null } : null)(response, request),
    )
    const create = api.mutation<any, { title: string }>({ url: '/tasks', schema: Task })
    const update = api.mutation<any, any>({
      url: '/tasks/:id',
      method: 'PUT',
      params: ({ id }) => ({ id }),
    })
    const created = new MutationObserver(
      client,
      Tasks.create({ ...create, mutationKey: ['add'], durable: true }),
    )
      .mutate({ title: 'a' })
      .catch((error) => error)
    await Promise.resolve()
    const { id } = shown.getCurrentResult().data![0]
    await new MutationObserver(client, Tasks.update(update)).mutate({ id, title: 'b' })
    expect(await created).toBeInstanceOf(SchemaError)
    expect(server.requests.map(({ url }) => url)).toEqual(['/tasks', '/tasks/7'])
    expect(shown.getCurrentResult().data).toEqual([{ id: 7, title: 'b' }])
  })

  test('leaves the text of an autosave as saved', async () => {
    const client = new QueryClient()
    await server.answerWith(json(200, { id: 7, title: null }))
    const editor = new AutoSyncObserver<any>(client, {
      queryOptions: {
        queryKey: ['task'],
        queryFn: () => new Promise(noop),
        initialData: { id: 7, title: 'a' },
        staleTime: Infinity,
      },
      mutationOptions: api.mutation({ url: '/tasks/7', method: 'PUT', schema: Task }),
    })
    editor.subscribe(noop)
    editor.getCurrentResult().setDraft({ id: 7, title: 'b' })
    await editor.getCurrentResult().save()
    expect(client.getQueryData(['task'])).toEqual({ id: 7, title: 'b' })
    expect(editor.getCurrentResult()).toMatchObject({ draft: { title: 'b' }, saveStatus: 'saved' })
    expect(server.requests).toHaveLength(1)
  })
})
