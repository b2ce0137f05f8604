import {
  onlineManager,
  optimisticCreate,
  type MutationOptions,
  type QueryClient,
} from '@freshet/query-core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { failure, pass, sleep } from './time'

interface Binding {
  client(): QueryClient
  useMutation(options: MutationOptions<any, any, any, any>): any
  useFailedWrites(): () => any
  /** Reactive state, and a function that changes it in place. */
  createState(value: object): [any, (change: (state: any) => void) => void]
  /** Runs `effect` now, and when what it read changes. */
  watch(effect: () => void): void
}

/** What holds of writes in every binding whose state is changed in place. */
export function testKeptWrites({
  client,
  useMutation,
  useFailedWrites,
  createState,
  watch,
}: Binding) {
  function recorded(options = {}) {
    const sent: any[] = []
    const mutationFn = async (variables: unknown) => void sent.push(variables)
    return { sent, save: useMutation({ mutationFn, ...options }) }
  }

  test('offline writes from one form each keep their values', async () => {
    const { sent, save } = recorded()
    const [form, edit] = createState({ id: 1, tags: [{ name: 'a' }] })
    onlineManager.setOnline(false)
    onTestFinished(() => onlineManager.setOnline(true))
    client().mount()
    onTestFinished(() => client().unmount())
    save.mutate(form)
    edit((state) => void ((state.id = 2), (state.tags[0].name = 'b')))
    void save.mutateAsync({ form })
    edit((state) => void state.tags.pop())
    await pass()
    onlineManager.setOnline(true)
    await pass()
    expect(sent).toEqual([
      { id: 1, tags: [{ name: 'a' }] },
      { form: { id: 2, tags: [{ name: 'b' }] } },
    ])
  })

  test.each([{}, { undoTimeout: 50 }])('a form may be reset at once, with %o', async (options) => {
    const { sent, save } = recorded(options)
    const [form, edit] = createState({ title: 'Milk' })
    save.mutate(form)
    edit((state) => void (state.title = ''))
    await pass(50)
    expect(sent).toEqual([{ title: 'Milk' }])
  })

  test('getters are read at the call', async () => {
    const { sent, save } = recorded()
    let title = 'Milk'
    save.mutate(Object.defineProperty({}, 'title', { get: () => title, enumerable: true }))
    title = ''
    await pass()
    expect(sent).toEqual([{ title: 'Milk' }])
  })

  test('what is not reactive keeps its identity, and cycles their shape', async () => {
    const { sent, save } = recorded()
    const plain: any = { list: [new Date(0), new Map()] }
    plain.self = plain
    const [file, body, url] = [new File([], 'a'), new FormData(), new URL('http://localhost')]
    const mixed: any = { form: createState({ id: 1 })[0], plain, file, body, url }
    mixed.self = mixed
    save.mutate(plain)
    save.mutate(mixed)
    await pass()
    expect(sent[0]).toBe(plain)
    for (const field of ['plain', 'file', 'body', 'url']) expect(sent[1][field]).toBe(mixed[field])
    expect(sent[1].form).not.toBe(mixed.form)
    expect(sent[1].self).toBe(sent[1])
  })

  test('an effect that writes does not follow the variables', async () => {
    const { sent, save } = recorded()
    const [form, edit] = createState({ title: 'Milk' })
    const { mutate } = save
    watch(() => mutate(form))
    await pass()
    edit((state) => void (state.title = ''))
    await pass()
    expect(sent).toEqual([{ title: 'Milk' }])
  })

  test('a retry keeps the variables that it is given', async () => {
    const mutationFn = failure()
    const failed = useFailedWrites()
    useMutation({ mutationFn, optimistic() {}, rollbackOnError: false }).mutate({ title: '' })
    await pass(10)
    const [form, edit] = createState({ title: 'Milk' })
    failed()[0].retry(form)
    edit((state) => void (state.title = ''))
    await pass(10)
    expect(mutationFn).toHaveBeenLastCalledWith({ title: 'Milk' }, expect.anything())
  })

  test('a write keeps the state in its keys as it was', async () => {
    const [filter, edit] = createState({ project: 'a' })
    await expectKeysKept(
      client(),
      useMutation,
      ['list', filter],
      (project) => ['list', { project }],
      () => edit((state) => void (state.project = 'b')),
    )
  })
}

/** `queryKey` stands for project a until `move`, which comes before the layers are made again. */
export async function expectKeysKept(
  client: QueryClient,
  useMutation: Binding['useMutation'],
  queryKey: unknown[],
  keyOf: (project: string) => unknown[],
  move: () => void,
  exact = true,
) {
  const logged = vi.spyOn(console, 'error')
  onTestFinished(() => logged.mockRestore())
  const rows = (project: string) => client.getQueryData<any[]>(keyOf(project))!
  const titles = () => ['a', 'b'].map((project) => rows(project).map(({ title }) => title))
  for (const project of ['a', 'b']) client.setQueryData(keyOf(project), [])
  let lastId = 0
  const mutationFn = (row: object) => sleep(10).then(() => ({ ...row, id: ++lastId }))
  const add = useMutation(optimisticCreate({ queryKey, exact, mutationFn }))
  const byHand = useMutation({
    mutationFn,
    optimistic: (row, patch) =>
      patch(exact ? queryKey : { queryKey }, (list: any) => [...list, row]),
    invalidates: [exact ? queryKey : { queryKey }],
  })

  add.mutate({ title: 'parent' })
  const parent = rows('a')[0].id
  add.mutate({ title: 'child', parent })
  byHand.mutate({ title: 'by hand', parent })
  move()
  for (const ms of [5, 10, 10]) {
    await pass(ms)
    expect(titles()).toEqual([['parent', 'child', 'by hand'], []])
  }
  expect(['a', 'b'].map((each) => client.getQueryState(keyOf(each))!.isInvalidated)).toEqual([
    true,
    false,
  ])
  expect(logged).not.toHaveBeenCalled()
}
