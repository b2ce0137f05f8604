import { beforeEach, describe, expect, test, vi } from 'vitest'
import { pass } from '../../../../../tests/support/time'
import { remote, submit, watch } from '../../../../../tests/support/writes'
import {
  AutoSyncObserver,
  CancelledError,
  httpMutation,
  optimisticCreate,
  OutboxObserver,
  QueryClient,
  resolveId,
  stableId,
} from '../../index'

let client: QueryClient
let createProject: ReturnType<typeof remote>
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  client = new QueryClient()
  createProject = remote()
  mutationFn = remote()
  client.setQueryData(['projects'], [])
})

const shown = (...queryKey: unknown[]) => client.getQueryData<any>(queryKey)
const sent = () => mutationFn.mock.calls.map(([variables]) => variables)

function addProject(options = {}) {
  const helper = optimisticCreate({ queryKey: ['projects'], mutationFn: createProject, ...options })
  return { ...submit(client, helper, { name: 'Garden' }), id: shown('projects').at(-1).id }
}
const created = (id: number, call = 0) => createProject.answer(call, { id, name: 'Garden' })

describe('a write that holds a temporary id', () => {
  test.each<[string, (id: any) => unknown]>([
    ['as its variables', (id) => id],
    ['deep inside', (id) => ({ a: [{ b: { projectId: id } }] })],
    ['as the name of a field', (id) => ({ order: { [id]: 1 } })],
    ['in a path', (id) => ({ path: `/projects/${id}/tasks` })],
    ['in a Set and a Map', (id) => [new Set([id]), new Map([[id, id]])]],
  ])('%s waits, and is sent with the real one', async (_, variablesWith) => {
    const { id } = addProject()
    const variables = variablesWith(id)
    submit(client, { mutationFn }, variables)
    await pass()
    expect(sent()).toEqual([])
    await created(7)
    expect([sent(), variables]).toEqual([[variablesWith(7)], variablesWith(id)])
  })

  test('and is kept on show after another of its items has failed, follows the real id', async () => {
    const [moved, failing] = [addProject().id, addProject().id]
    const optimistic = ({ id }: any, patch: any) =>
      patch(['projects'], (all: any[]) =>
        all.map((each) => (each.id === id ? { ...each, isMoved: true } : each)),
      )
    submit(client, { mutationFn, optimistic, rollbackOnError: false }, { id: moved, into: failing })
    await createProject.refuse(1)
    await created(7)
    expect([shown('projects'), sent()]).toEqual([[{ id: 7, name: 'Garden', isMoved: true }], []])
  })

  test('in a form is sent with the real one', async () => {
    const form = new FormData()
    form.append('project', addProject().id)
    submit(client, { mutationFn }, form)
    await created(7)
    expect(sent()[0].get('project')).toBe('7')
  })

  test('keeps its other parts as they are, cyclic ones too', async () => {
    const other: any = { when: new Date(0), text: 'freshet-temporary-notes' }
    other.self = other
    submit(client, { mutationFn }, { id: addProject().id, other })
    await created(7)
    expect(sent()[0].other).toBe(other)
  })

  test('inside a text, of an item that will never exist, is sent as it is', async () => {
    const { id, observer } = addProject()
    observer.cancel()
    const texts = [id, 'freshet-temporary-84afed85-53cb-491d-aa68-ca4c5a1b4f26'].map(
      (each) => `See /projects/${each}`,
    )
    submit(client, { mutationFn }, texts)
    await pass()
    expect(sent()).toEqual([texts])
  })

  test('waits for every item that it names', async () => {
    submit(client, { mutationFn }, [addProject().id, addProject().id])
    await created(8, 1)
    expect(sent()).toEqual([])
    await created(7, 0)
    expect(sent()).toEqual([[7, 8]])
  })

  test('shows the real id in the same change as the item gets it', async () => {
    const { id } = addProject()
    const { seen } = watch(client, { queryKey: ['tasks'], initialData: [] })
    const undoTimeout = 1000
    const add = optimisticCreate({ queryKey: ['tasks'], mutationFn, undoTimeout })
    const { observer } = submit(client, add, { projectId: id })
    const { submittedAt } = observer.getCurrentResult()
    await pass(600)
    await created(7)
    expect(seen.map((tasks) => tasks.map((task: any) => task.projectId))).toEqual([[], [id], [7]])
    expect(observer.getCurrentResult()).toMatchObject({ variables: { projectId: 7 }, submittedAt })
    await pass(400)
    expect(sent()).toEqual([{ projectId: 7 }])
  })

  test('is given the real id at once if that is known', async () => {
    const { id } = addProject()
    await created(7)
    const [optimistic, onMutate] = [vi.fn(), vi.fn()]
    submit(client, { mutationFn, optimistic, onMutate }, id)
    await pass()
    expect([optimistic, onMutate].map(({ mock }) => mock.calls.map(([each]) => each))).toEqual([
      [7],
      [7],
    ])
  })

  test('in its list’s key shows in the list under either id, and invalidates the real one', async () => {
    const { id } = addProject()
    client.setQueryData(['tasks', id], [])
    const queryKey = ['tasks', id]
    submit(client, optimisticCreate({ queryKey, mutationFn, invalidates: [queryKey] }), {
      title: 'Dig',
    })
    await created(7)
    client.setQueryData(['tasks', 7], [])
    expect([shown('tasks', id), shown('tasks', 7)]).toMatchObject([
      [{ title: 'Dig' }],
      [{ title: 'Dig' }],
    ])
    await mutationFn.answer(0, { id: 1, title: 'Dig' })
    expect(client.getQueryState(['tasks', 7])).toMatchObject({
      data: [{ id: 1 }],
      isInvalidated: true,
    })
  })

  test('that names its list shows under either id, and its row keeps its key', async () => {
    const { id } = addProject()
    const queryKey = ({ projectId }: any) => ['tasks', projectId]
    client.setQueryData(['tasks', id], [])
    submit(client, optimisticCreate({ queryKey, mutationFn }), { projectId: id })
    const [task] = shown('tasks', id)
    await created(7)
    client.setQueryData(['tasks', 7], [])
    expect([shown('tasks', id), shown('tasks', 7)]).toEqual(
      Array(2).fill([{ ...task, projectId: 7 }]),
    )
    await mutationFn.answer(0, { id: 1, projectId: 7 })
    expect(stableId(client, 1, ['tasks', 7])).toBe(task.id)
  })

  test('of a creation that was cancelled before it fails, and is kept if it is durable', async () => {
    const { id, observer } = addProject()
    observer.cancel()
    const { message } = await submit(client, { mutationFn, durable: true }, { id }).outcome
    expect([message, new OutboxObserver(client).getCurrentResult().failed.length]).toEqual([
      expect.stringContaining('never created'),
      1,
    ])
  })

  test('in the URL of httpMutation alone is sent to the real one', async () => {
    const fetch = vi.fn(async (_url: string) => Response.json({}))
    vi.stubGlobal('fetch', fetch)
    const { outcome } = submit(
      client,
      httpMutation({ url: `/projects/${addProject().id}/tasks` }),
      {},
    )
    await created(7)
    await outcome
    expect(fetch.mock.calls.map(([url]) => url)).toEqual(['/projects/7/tasks'])
  })

  test('in a draft is saved, and shown, with the real one', async () => {
    client.setQueryData(['task'], { projectId: null })
    const editor = new AutoSyncObserver<any>(client, {
      queryOptions: { queryKey: ['task'], staleTime: Infinity },
      mutationOptions: { mutationFn },
    })
    editor.subscribe(() => {})
    editor.setDraft({ projectId: addProject().id })
    void editor.save()
    await created(7)
    await mutationFn.answer(0)
    expect([sent(), editor.getCurrentResult()]).toMatchObject([
      [{ projectId: 7 }],
      { draft: { projectId: 7 }, saveStatus: 'saved' },
    ])
  })

  test('fails with a creation that fails, and is cancelled with one that is', async () => {
    const [refused, undone] = [addProject(), addProject({ undoTimeout: 100 })]
    const children = [refused, undone].map(({ id }) => submit(client, { mutationFn }, { id }))
    await createProject.refuse(0)
    undone.observer.cancel()
    expect(await children[0]!.outcome).toBe(await refused.outcome)
    expect(await children[1]!.outcome).toBeInstanceOf(CancelledError)
    expect(sent()).toEqual([])
  })

  test('of another client fails unsent, and says why', async () => {
    const { id } = addProject()
    client = new QueryClient()
    client.setQueryData(['projects'], [])
    addProject()
    expect((await submit(client, { mutationFn }, { id }).outcome).message).toContain(
      'created no item',
    )
    expect(sent()).toEqual([])
  })
})

test('resolveId gives the real id once it is known, and any other id as it is', async () => {
  const { id } = addProject()
  expect([resolveId(client, id), resolveId(client, 3)]).toEqual([id, 3])
  await created(7)
  expect([resolveId(client, id), resolveId(client, 7)]).toEqual([7, 7])
})

describe('stableId', () => {
  test('is one value for a row from first to last', async () => {
    client.setQueryData(['projects'], [{ id: 1 }])
    const keys = new Set<string>()
    watch(client, { queryKey: ['projects'] }).observer.subscribe(({ data }: any) =>
      keys.add(data.map(({ id }: any) => stableId(client, id)).join()),
    )
    const { id } = addProject()
    await created(7)
    expect([[...keys], shown('projects')[1].id]).toEqual([[`1,${id}`], 7])
  })

  test('tells items of two lists with the same id apart, by the list’s key', async () => {
    const { id } = addProject()
    client.setQueryData(['tasks'], [])
    submit(client, optimisticCreate({ queryKey: ['tasks'], mutationFn }), {})
    const taskId = shown('tasks')[0].id
    await created(7)
    await mutationFn.answer(0, { id: 7 })
    expect([['projects'], ['tasks'], ['notes']].map((key) => stableId(client, 7, key))).toEqual([
      id,
      taskId,
      7,
    ])
  })
})
