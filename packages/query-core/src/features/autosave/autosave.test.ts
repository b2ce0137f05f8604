import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { pass } from '../../../../../tests/support/time'
import { remote, submit } from '../../../../../tests/support/writes'
import {
  AutoSyncObserver,
  focusManager,
  mergeThreeWay,
  onlineManager,
  QueryClient,
} from '../../index'
import { remoteStateSource } from '../../internal'

const queryKey = ['note']
let client: QueryClient
let queryFn: ReturnType<typeof remote>
let mutationFn: ReturnType<typeof remote>

beforeEach(() => {
  client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
  client.mount()
  queryFn = remote()
  mutationFn = remote()
  return () => (client.clear(), client.unmount())
})

const optionsWith = (options = {}) => ({
  queryOptions: { queryKey, queryFn, staleTime: Infinity },
  mutationOptions: { mutationFn },
  autoSaveOptions: { wait: 100 },
  ...options,
})

function edit(stored: unknown, options = {}) {
  client.setQueryData(queryKey, stored)
  const editor = new AutoSyncObserver<any>(client, optionsWith(options))
  const leave = editor.subscribe(() => {})
  onTestFinished(leave)
  return Object.assign(editor, {
    leave,
    shown: () => [editor.getCurrentResult().draft, editor.getCurrentResult().saveStatus],
  })
}
const sent = () => mutationFn.mock.calls.map(([draft]) => draft)
const asksBeforeLeaving = () =>
  !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))

describe('saving', () => {
  test('waits for a pause, and no longer than maxWait', async () => {
    const note = edit('', { autoSaveOptions: { wait: 100, maxWait: 250 } })
    for (const text of 'abc') {
      note.setDraft(text)
      await pass(83)
    }
    expect(sent()).toEqual([])
    await pass(1)
    await mutationFn.answer(0)
    note.setDraft('d')
    await pass(99)
    expect(sent()).toEqual(['c'])
    await pass(1)
    expect(sent()).toEqual(['c', 'd'])
  })

  test('is one at a time, with the latest draft next', async () => {
    const note = edit('')
    for (const text of 'abc') {
      note.setDraft(text)
      await pass(100)
    }
    expect([sent(), note.shown()]).toEqual([['a'], ['c', 'saving']])
    await mutationFn.answer(0, 'a')
    await mutationFn.answer(1)
    expect([sent(), note.shown(), client.getQueryData(queryKey)]).toEqual([
      ['a', 'c'],
      ['c', 'saved'],
      'c',
    ])
  })

  test('is skipped for a draft that is back where it was, unless a failed save may have arrived', async () => {
    const note = edit('a')
    for (const text of 'ba') note.setDraft(text)
    expect(note.shown()).toEqual(['a', 'saved'])
    note.setDraft('b')
    const saved = note.save()
    await mutationFn.refuse(0)
    expect([await saved, note.shown(), note.getCurrentResult().error]).toEqual([
      false,
      ['b', 'error'],
      new Error('refused'),
    ])
    note.setDraft('a')
    await pass(100)
    expect(sent()).toEqual(['b', 'a'])
  })

  test.each<[string, (note: any) => unknown]>([
    ['its last editor leaves', (note) => note.leave()],
    ['the page is hidden', () => focusManager.setFocused(false)],
    [
      'the key changes',
      (note) =>
        note.setOptions(
          optionsWith({ queryOptions: { queryKey: ['other'], queryFn }, mutationOptions: {} }),
        ),
    ],
  ])('is at once when %s, unless only save() saves', async (_, happen) => {
    const note = edit('')
    note.setDraft('a')
    happen(note)
    await mutationFn.answer(0)
    expect(client.getQueryData(queryKey)).toBe('a')

    focusManager.setFocused(true)
    const byHand = edit('a', { autoSaveOptions: undefined })
    byHand.setDraft('b')
    happen(byHand)
    await pass(1000)
    expect([sent(), edit('a').shown()]).toEqual([['a'], ['b', 'unsaved']])
  })

  test('waits for mutateEnabled', async () => {
    const note = edit('', { mutateEnabled: false })
    note.setDraft('a')
    await pass(1000)
    expect([await note.save(), sent()]).toEqual([false, []])
    note.setOptions(optionsWith())
    await pass()
    expect(sent()).toEqual(['a'])
  })

  test('pauses offline, where discard still takes it back', async () => {
    const note = edit('')
    onlineManager.setOnline(false)
    note.setDraft('a')
    await pass(100)
    expect(note.shown()).toEqual(['a', 'paused'])
    note.discard()
    onlineManager.setOnline(true)
    await pass(1000)
    expect([sent(), note.shown()]).toEqual([[], ['', 'saved']])
  })

  test('never happens for a draft from before client.clear()', async () => {
    const note = edit('')
    note.setDraft('a')
    client.clear()
    note.leave()
    await pass(1000)
    expect([sent(), edit('next user').shown()]).toEqual([[], ['next user', 'saved']])
  })
})

describe('the answer to a save', () => {
  test.each([
    ['a normalised value', ' a ', 'a', 'a'],
    ['nothing', 'a', null, 'a'],
    ['a receipt', { text: 'a' }, { ok: true }, { text: 'a' }],
    ['some fields', { text: 'a', version: 1 }, { version: 2 }, { text: 'a', version: 2 }],
  ])('may be %s', async (_, typed, answer, saved) => {
    const note = edit('')
    note.setDraft(typed)
    await pass(100)
    await mutationFn.answer(0, answer)
    await pass(1000)
    expect([note.shown(), sent().length]).toEqual([[saved, 'saved'], 1])
  })

  test('is merged with later edits only if it differs from what was sent', async () => {
    const merge = vi.fn(mergeThreeWay)
    const note = edit({ text: '', version: 1 }, { merge })
    const type = (text: string) => note.setDraft((draft: any) => ({ ...draft, text }))
    type('a')
    await pass(100)
    type('ab')
    await mutationFn.answer(0, { text: 'a', version: 1 })
    expect(merge).not.toHaveBeenCalled()
    await pass(100)
    type('abc')
    await mutationFn.answer(1, { text: 'AB', version: 2 })
    expect(note.shown()).toEqual([{ text: 'abc', version: 2 }, 'unsaved'])
  })

  test('of 409 is followed by a refetch, a merge and a save of the new version', async () => {
    const mutationOptions = { mutationFn, invalidates: [queryKey] }
    const note = edit({ a: 0, b: 0, version: 1 }, { merge: mergeThreeWay, mutationOptions })
    note.setDraft({ a: 1, b: 0, version: 1 })
    await pass(100)
    await mutationFn.refuse(0)
    await queryFn.answer(0, { a: 0, b: 2, version: 2 })
    await pass(100)
    expect(sent()[1]).toEqual({ a: 1, b: 2, version: 2 })
  })
})

describe('server data over unsaved edits', () => {
  test('leaves the draft alone without a merge', () => {
    const note = edit('a')
    note.setDraft('mine')
    client.setQueryData(queryKey, 'theirs')
    expect(note.shown()).toEqual(['mine', 'unsaved'])
  })

  test('with a merge that throws is reported, and the draft is kept and saved', async () => {
    const report = vi.fn()
    vi.stubGlobal('reportError', report)
    const note = edit('a', { merge: () => JSON.parse('{') })
    note.setDraft('mine')
    client.setQueryData(queryKey, 'theirs')
    expect([note.shown(), report.mock.calls.length]).toEqual([['mine', 'error'], 1])
    await pass(100)
    expect(sent()).toEqual(['mine'])
  })

  test('from the first load is waited for, even after the editor has left', async () => {
    const abortable = ({ signal }: any) => queryFn(signal)
    const note = edit(undefined, {
      merge: mergeThreeWay,
      queryOptions: { queryKey, queryFn: abortable },
    })
    note.setDraft({ text: 'early' })
    await pass(1000)
    note.leave()
    expect(sent()).toEqual([])
    await queryFn.answer(0, { text: 'old', title: 'kept' })
    expect(sent()).toEqual([{ text: 'early', title: 'kept' }])
  })

  test('that failed to load is only overwritten by save()', async () => {
    const note = edit(undefined)
    note.setDraft('early')
    await pass(100)
    await queryFn.refuse(0)
    await pass(1000)
    expect([sent(), note.shown()]).toEqual([[], ['early', 'unsaved']])
    void note.save()
    await mutationFn.answer(0)
    expect([client.getQueryData(queryKey), note.shown()]).toEqual(['early', ['early', 'saved']])
  })
})

test('the page asks before it is left, from the edit until it is saved, if told to', async () => {
  const quiet = edit('')
  quiet.setDraft('a')
  quiet.discard()
  const note = edit('', { alertIfUnsavedChanges: true })
  const asked = [asksBeforeLeaving()]
  note.setDraft('a')
  note.leave()
  quiet.leave()
  asked.push(asksBeforeLeaving())
  await mutationFn.answer(0)
  asked.push(asksBeforeLeaving())
  edit('a').setDraft('b')
  expect([...asked, asksBeforeLeaving()]).toEqual([false, true, false, false])
})

test('a draftProvider is read, written and emptied, and its late echoes change nothing', async () => {
  const setDraft = vi.fn()
  const holding = (draft: unknown) => ({ draftProvider: { draft, setDraft } })
  const note = edit('', holding('restored'))
  expect(note.shown()).toEqual(['restored', 'unsaved'])
  for (const text of ['a', 'ab']) note.setDraft(text)
  note.setOptions(optionsWith(holding('a')))
  expect(note.shown()[0]).toBe('ab')
  for (const draft of ['ab', 'outside']) note.setOptions(optionsWith(holding(draft)))
  await pass(100)
  await mutationFn.answer(0)
  expect([sent(), setDraft.mock.calls.flat()]).toEqual([['outside'], ['a', 'ab', undefined]])
})

test('remote state keeps what failed to save, and sends it with the next change', async () => {
  const source = remoteStateSource(
    client,
    { key: 'settings', load: queryFn, update: mutationFn },
    undefined,
  )
  onTestFinished(source.subscribe(() => {}))
  await queryFn.answer(0, { a: 0, b: 0, c: 0 })
  source.getCurrentResult().setState({ a: 1 })
  await mutationFn.refuse(0)
  expect(source.getCurrentResult()).toEqual({
    status: 'error',
    data: { a: 1, b: 0, c: 0 },
    error: new Error('refused'),
  })
  source.getCurrentResult().setState({ b: 1 })
  await mutationFn.answer(1)
  expect([sent()[1], client.getQueryData(['settings'])]).toEqual([
    { a: 1, b: 1 },
    { a: 1, b: 1, c: 0 },
  ])
})

test('a draft with no query that nothing would save lets the page go once its editor has', () => {
  const options = { initialDraft: '', mutationOptions: { mutationFn }, alertIfUnsavedChanges: true }
  const form = new AutoSyncObserver(client, options)
  const leave = form.subscribe(() => {})
  form.setDraft('a')
  expect([asksBeforeLeaving(), leave(), asksBeforeLeaving()]).toEqual([true, undefined, false])
})

test('bad options are named', () => {
  expect(() => edit('', { autoSaveOptions: {} })).toThrow('a wait in autoSaveOptions')
})

test('a save is told the key that its draft belongs to', async () => {
  const note = edit('')
  note.setDraft('a')
  note.setOptions(optionsWith({ queryOptions: { queryKey: ['other'], queryFn } }))
  await pass()
  expect(mutationFn.mock.calls[0]![1].queryKey).toEqual(queryKey)
})

test('a save that was waiting to retry ends at client.clear(), and the next user starts afresh', async () => {
  const first = edit('', { mutationOptions: { mutationFn, retry: 1 } })
  first.setDraft('first user')
  void first.save()
  await mutationFn.refuse(0)
  client.clear()
  await pass(5000)
  const next = edit('')
  expect(next.getCurrentResult()).toMatchObject({
    saveStatus: 'saved',
    mutationResult: { variables: undefined },
  })
  next.setDraft('next user')
  await pass(100)
  expect(sent()).toEqual(['first user', 'next user'])
})

describe('beside another write that shows in the query', () => {
  const stored = { title: '', project: 'a', tags: ['x'] }
  const optimistic = (_: unknown, patch: any) =>
    patch(queryKey, (note: any) => ({ ...note, project: 'trash', tags: [...note.tags, 'y'] }))
  const alone = { ...stored, title: 'A' }
  const both = { title: 'A', project: 'trash', tags: ['x', 'y'] }
  function typeOver(writeOptions = {}, options = {}) {
    const [note, write] = [edit(stored, options), remote()]
    const { observer } = submit(client, { mutationFn: write, optimistic, ...writeOptions })
    note.setDraft((draft: any) => ({ ...draft, title: 'A' }))
    return { note, write, observer }
  }

  describe.each([undefined, mergeThreeWay])('with merge %o', (merge) => {
    test.each([
      ['undone', alone],
      ['refused', alone],
      ['accepted', both],
    ])('a save waits until it is %s', async (end, saved) => {
      const { note, write, observer } = typeOver({ undoTimeout: 5000 }, { merge })
      await pass(4999)
      expect([sent(), note.shown()]).toEqual([[], [both, 'paused']])
      if (end === 'undone') observer.cancel()
      await pass(1)
      if (end !== 'undone') await (end === 'refused' ? write.refuse(0) : write.answer(0))
      await mutationFn.answer(0)
      expect([sent(), note.shown()]).toEqual([[saved], [saved, 'saved']])
    })

    test('a failed write that stays on show is not sent', async () => {
      const { note, write } = typeOver({ rollbackOnError: false }, { merge })
      await pass(100)
      await write.refuse(0)
      await mutationFn.answer(0)
      expect([sent(), note.shown()]).toEqual([[alone], [both, 'saved']])
    })

    test('a write may await save()', async () => {
      const { note } = typeOver(
        { mutationFn: () => Promise.resolve().then(() => note.save()) },
        { merge },
      )
      await pass(2000)
      await mutationFn.answer(0)
      expect([sent(), note.shown(), client.isMutating()]).toEqual([[alone], [both, 'saved'], 0])
    })
  })

  test('offline and in one scope, save() goes after it', async () => {
    const scope = { id: 'notes' }
    onlineManager.setOnline(false)
    const { note, write } = typeOver({ scope }, { mutationOptions: { mutationFn, scope } })
    const saved = note.save()
    await pass(60_000)
    onlineManager.setOnline(true)
    await write.answer(0)
    await mutationFn.answer(0)
    expect([sent(), await saved]).toEqual([[both], true])
  })
})
