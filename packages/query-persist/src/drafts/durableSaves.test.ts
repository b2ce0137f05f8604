import {
  AutoSyncObserver,
  HttpError,
  mergeThreeWay,
  onlineManager,
  optimisticCreate,
  optimisticUpdate,
  OutboxObserver,
  registerMutations,
  resolveId,
} from '@freshet/query-core'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { memoryStorage, openTab } from '../../../../tests/support/storage'
import { pass, sleep } from '../../../../tests/support/time'
import { submit, watch } from '../../../../tests/support/writes'

let storage: ReturnType<typeof memoryStorage>
let tasks: Map<unknown, any>
let saves: string[]

beforeEach(() => {
  storage = memoryStorage()
  tasks = new Map([[1, { id: 1, title: 'first' }]])
  saves = []
})

const store = (task: any) => sleep(10).then(() => tasks.set(task.id, task).get(task.id))
const inList = { queryKey: ['tasks'], durable: true }
const add = optimisticCreate({
  ...inList,
  mutationKey: ['add'],
  mutationFn: (task: any) => store({ ...task, id: 2 }),
})
const edit = optimisticUpdate({
  ...inList,
  mutationKey: ['edit'],
  async mutationFn(task: any) {
    saves.push(task.title)
    if (task.title === 'bad')
      throw new HttpError('no', { status: 422, headers: new Headers() }, null)
    return store(task)
  },
})

async function open() {
  const tab = openTab(storage, {}, (client) => registerMutations(client, [add, edit]))
  const { client } = tab
  await pass(1)
  client.mount()
  const list = watch(client, { queryKey: ['tasks'], initialData: [tasks.get(1)] }).observer
  const outbox = new OutboxObserver(client)
  const leaves = [() => client.unmount()]
  const shut = () => (tab.stop(), client.clear(), leaves.splice(0).forEach((leave) => leave()))
  onTestFinished(shut)

  /** Follows its task to the real id, as a component does on each render. */
  function editor(id: unknown, initialData?: unknown) {
    function options() {
      const current = resolveId(client, id)
      const queryFn = () => sleep(10).then(() => tasks.get(current))
      const isNew = typeof current === 'string'
      return {
        queryOptions: {
          queryKey: ['task', current],
          queryFn,
          enabled: !isNew,
          initialData: isNew ? initialData : undefined,
        },
        mutationOptions: edit,
        autoSaveOptions: { wait: 20 },
        merge: mergeThreeWay,
      }
    }
    const observer = new AutoSyncObserver<any>(client, options())
    const titles: string[] = []
    const stops = [
      observer.subscribe(
        ({ draft }) => draft?.title === titles.at(-1) || titles.push(draft?.title),
      ),
      list.subscribe(() => observer.setOptions(options())),
    ]
    const close = () => stops.splice(0).forEach((stop) => stop())
    leaves.push(close)
    const type = (title: string) => (
      observer.setDraft((task: any) => ({ ...task, title })),
      pass(25)
    )
    return { titles, close, type, result: () => observer.getCurrentResult() }
  }
  const reload = () =>
    tab
      .flush()
      .then(shut)
      .then(() => pass(1))
      .then(open)
  return { client, editor, reload, outbox: () => outbox.getCurrentResult() }
}

describe('the draft of a task that was created offline', () => {
  async function typeIntoNew() {
    const tab = await open()
    onlineManager.setOnline(false)
    submit(tab.client, add, { title: 'new' })
    const row = tab.client.getQueryData<any[]>(['tasks'])![1]
    const editor = tab.editor(row.id, row)
    await editor.type('one')
    await editor.type('one two')
    return { tab, row, editor }
  }

  test('goes with it to its real id, and never goes blank or back', async () => {
    const { editor } = await typeIntoNew()
    onlineManager.setOnline(true)
    await pass(15)
    await editor.type('one two three')
    await pass(1000)
    expect([tasks.get(2), editor.result().saveStatus]).toEqual([
      { id: 2, title: 'one two three' },
      'saved',
    ])
    expect(editor.titles).toEqual(['new', 'one', 'one two', 'one two three'])
  })

  test.each(['before', 'after'])(
    'is saved after a reload, by an editor that opens %s the creation',
    async (when) => {
      const { tab, row, editor } = await typeIntoNew()
      // Too late for a save of its own.
      editor.result().setDraft({ ...row, title: 'last' })
      const next = await tab.reload()
      onlineManager.setOnline(when === 'after')
      await pass(1000)
      const reopened = next.editor(row.id, row)
      onlineManager.setOnline(true)
      await pass(1000)
      expect([tasks.get(2).title, reopened.result().draft, storage.ofKind('draft')]).toEqual([
        'last',
        tasks.get(2),
        [],
      ])
    },
  )
})

test('offline, the save that waits has the newest text, which needs no editor after a reload', async () => {
  const tab = await open()
  const editor = tab.editor(1)
  await pass(10)
  onlineManager.setOnline(false)
  await editor.type('one')
  const saved = editor.result().save()
  await editor.type('one two')
  expect(tab.outbox().pending).toMatchObject([{ variables: { title: 'one two' } }])
  editor.close()
  await tab.reload()
  onlineManager.setOnline(true)
  await pass(1000)
  expect([saves, storage.ofKind('draft'), await saved]).toEqual([['one two'], [], false])
})

describe('a refused save', () => {
  async function refuse() {
    const tab = await open()
    const editor = tab.editor(1)
    await pass(10)
    await editor.type('bad')
    expect(tab.outbox().failed).toMatchObject([{ variables: { title: 'bad' } }])
    return { tab, editor }
  }

  test.each<[string, (editor: any, tab: any) => unknown, string]>([
    ['the next save', (editor) => editor.type('good'), 'good'],
    ['discarding the draft', (editor) => editor.result().discard(), 'first'],
    [
      'an edit in the outbox',
      (_, tab) => tab.outbox().failed[0].retry({ id: 1, title: 'good' }),
      'good',
    ],
  ])('is kept as failed until %s', async (_, act, title) => {
    const { tab, editor } = await refuse()
    await act(editor, tab)
    await pass(1000)
    expect([tab.outbox().failed, storage.ofKind('failed'), tasks.get(1).title]).toEqual([
      [],
      [],
      title,
    ])
    expect(editor.result()).toMatchObject({ draft: { title }, saveStatus: 'saved' })
  })

  test('is replaced by the next save after a reload too', async () => {
    const tab = await (await refuse()).tab.reload()
    expect(tab.outbox().failed).toHaveLength(1)
    await tab.editor(1).type('good')
    await pass(1000)
    expect([tab.outbox().failed, tasks.get(1).title]).toEqual([[], 'good'])
  })
})
