import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { computed, createApp, effectScope, reactive, ref, watch, watchEffect } from 'vue'
import {
  editorOf,
  filledDoc,
  filledForm,
  fillForm,
  frozen,
  newDoc,
  typeInto,
  valuesIn,
} from '../../../tests/support/drafts'
import { pass } from '../../../tests/support/time'
import {
  MutationObserver,
  plainDraft,
  QueryClient,
  useAutoSave,
  useAutoSync,
  useRemoteState,
} from './index'

const FORM = `
  <template v-if="draft">
    <input v-model="draft.title"><input v-model="draft.owner.name">
    <input v-for="row in draft.rows" :key="row.id" v-model="row.text">
  </template>`

function show(template: string, setup: () => any) {
  const page = document.createElement('div')
  let state: any
  const app = createApp({ template, setup: () => (state = setup()) })
  app.mount(page)
  onTestFinished(() => app.unmount())
  return { page, state }
}

function edit(data?: unknown, onSave?: (doc: any) => unknown) {
  const [client, server, id, scope] = [
    new QueryClient(),
    editorOf(data, onSave),
    ref(1),
    effectScope(),
  ]
  const editor = scope.run(() =>
    reactive(useAutoSync<any>(() => server.options(id.value), client)),
  )!
  onTestFinished(() => scope.stop())
  const arrive = (doc: unknown) => client.setQueryData(['doc', 1], frozen(doc))
  return { ...server, client, id, editor, arrive }
}
const texts = (doc: any) => doc.rows.map((row: any) => row?.text).join()

test('a draft that is handed to the cache or to a mutation stays as it was then', async () => {
  const { client, editor } = edit()
  const mutationFn = vi.fn(async (doc: unknown) => structuredClone(doc))
  client.setQueryData(['copy'], { doc: editor.draft })
  const sent = new MutationObserver(client, { mutationFn }).mutate(editor.draft)
  editor.draft.title = 'later'
  expect([client.getQueryData(['copy']), await sent]).toEqual([{ doc: newDoc() }, newDoc()])
})

describe('v-model', () => {
  test('edits the draft of useAutoSync at any depth, and leaves the cache alone', async () => {
    const [client, { options, saved }] = [new QueryClient(), editorOf()]
    const { page, state } = show(`${FORM}{{ saveStatus }}`, () => useAutoSync(options(), client))
    await typeInto(page.querySelector('input'), 'T')
    expect([page.textContent, client.getQueryData(['doc', 1])]).toEqual(['unsaved', newDoc()])
    expect(await fillForm(page, () => state.draft.value.rows.reverse())).toEqual(filledForm)
    expect(await saved()).toEqual(filledDoc)
    state.draft.value.rows[0].text = 'dropped'
    state.discard()
    await pass()
    expect([valuesIn(page), page.textContent]).toEqual([filledForm.values, 'saved'])
  })

  test('edits the draft of useAutoSave', async () => {
    const { options, saved } = editorOf()
    const given = { ...options(), queryOptions: undefined, initialDraft: frozen(newDoc()) }
    const { page, state } = show(FORM, () => useAutoSave(given, new QueryClient()))
    expect(await fillForm(page, () => state.draft.value.rows.reverse())).toEqual(filledForm)
    expect(await saved()).toEqual(filledDoc)
  })

  test('edits remote state, and sends the fields that changed', async () => {
    const update = vi.fn((changes) => void structuredClone(changes))
    const { page, state } = show(FORM, () => ({
      draft: useRemoteState({ load: () => frozen(newDoc()), update }, new QueryClient())[0].data,
    }))
    expect(await fillForm(page, () => state.draft.value.rows.reverse())).toEqual(filledForm)
    delete state.draft.value.title
    await pass()
    const sent = update.mock.calls.map(([changes]) => changes)
    expect([sent[1], ...sent.slice(-2)]).toStrictEqual([
      { owner: filledDoc.owner },
      { rows: filledDoc.rows },
      { title: undefined },
    ])
  })
})

test.each<[string, (doc: any) => unknown]>([
  ['push', (doc) => doc.rows.push({ id: 4, text: 'four' })],
  ['pop and unshift', (doc) => doc.rows.unshift(doc.rows.pop())],
  ['splice', (doc) => doc.rows.splice(1, 1, { id: 5 }, { id: 6 })],
  ['sort', (doc) => doc.rows.sort((a: any, b: any) => b.id - a.id)[0].id++],
  ['an index', (doc) => (doc.rows[1] = { id: 9 })],
  ['length', (doc) => (doc.rows.length = 1)],
  ['delete', (doc) => delete doc.owner.name],
  ['Object.assign', (doc) => Object.assign(doc.owner, { name: 'B', age: 1 })],
  ['forEach', (doc) => doc.rows.forEach((row: any) => (row.text += row.id++))],
  ['filter', (doc) => (doc.rows = doc.rows.filter((row: any) => row !== doc.rows[1]))],
  ['swapped rows', ({ rows }) => ([rows[0], rows[2]] = [rows[2], rows[0]])],
  ['swapped fields', (doc) => ([doc.owner, doc.rows[0]] = [doc.rows[0], doc.owner])],
  [
    'an object that is replaced, then put elsewhere',
    (doc) => {
      const { owner } = doc
      owner.name = 'B'
      doc.owner = { name: 'C' }
      doc.former = owner
    },
  ],
  [
    'a row that is edited on its way to another list',
    (doc) => {
      const [row] = doc.rows.splice(0, 1)
      row.text = 'out'
      doc.done = [row]
      row.text += ' and in'
    },
  ],
])('%s does to the draft what it does to plain data', async (_, change) => {
  const { editor, saved } = edit()
  const expected = newDoc()
  change(expected)
  change(editor.draft)
  expect(JSON.stringify(editor.draft)).toBe(JSON.stringify(expected))
  expect(await saved()).toEqual(expected)
})

describe('a row that is held', () => {
  test('follows its id through new data, and edits nothing once it is gone', () => {
    const { editor, arrive } = edit()
    const [first, second] = editor.draft.rows
    arrive({ title: 'New', rows: [{ id: 3 }, { id: 1, text: 'one', done: true }] })
    first.text = 'uno'
    first.text += '!'
    second.text = 'gone'
    expect(editor.draft).toEqual({
      title: 'New',
      rows: [{ id: 3 }, { id: 1, text: 'uno!', done: true }],
    })
  })

  test('is followed without an id too', async () => {
    const { editor, arrive, saved } = edit({ rows: [{ text: 'a' }, { text: 'b' }] })
    const [a, b] = editor.draft.rows
    arrive({ rows: [{ text: 'new' }, { text: 'b' }, { text: 'a' }] })
    a.text = 'A'
    editor.draft.rows.shift()
    await saved()
    b.text = 'B'
    a.text += 'A'
    expect(texts(await saved())).toBe('B,AA')
  })

  test('is found from a version of the draft that has been replaced', () => {
    const { editor } = edit()
    const old = editor.draft
    editor.setDraft((doc: any) => ({
      rows: doc.rows.map((row: any) => ({ ...row, n: 1 })).reverse(),
    }))
    old.rows[0].text = 'uno'
    expect(editor.draft.rows[2]).toEqual({ id: 1, text: 'uno', n: 1 })
  })

  test('edits its own key after the key has changed', async () => {
    const { editor, id, saves } = edit()
    const row = editor.draft.rows[0]
    id.value = 2
    await pass()
    row.text = 'late'
    row.text += '!'
    await pass(21)
    expect([texts(editor.draft), editor.saveStatus]).toEqual(['one,two,three', 'saved'])
    expect(saves.map(([key, doc]) => [key, texts(doc)])).toEqual([[1, 'late!,two,three']])
  })

  test('keeps its identity while it is edited and saved, as do the others', async () => {
    const stamp = (doc: any) => ({ ...doc, rows: doc.rows.map((row: any) => ({ ...row, at: 1 })) })
    const { editor, saved } = edit(newDoc(), stamp)
    const parts = () => [editor.draft.owner, ...editor.draft.rows]
    const before = parts()
    before[1].text = 'uno'
    await saved()
    expect(parts().map((part) => before.indexOf(part))).toEqual([0, 1, 2, 3])
    expect(before[1]).toEqual({ id: 1, text: 'uno', at: 1 })
  })
})

test('no proxy gets into what is saved, and what is put in is copied', async () => {
  const { editor, saved } = edit()
  const mine = reactive({ tags: ['a'], row: editor.draft.rows[0] })
  editor.setDraft({ ...editor.draft, mine })
  editor.setDraft((doc: any) => ({ ...doc, nested: [{ row: editor.draft.rows[1] }] }))
  editor.draft.copy = editor.draft.owner
  editor.draft.copy.name = 'B'
  mine.tags.push('later')
  const { rows } = newDoc()
  expect(await saved()).toEqual({
    ...newDoc(),
    mine: { tags: ['a'], row: rows[0] },
    nested: [{ row: rows[1] }],
    copy: { name: 'B' },
  })
  expect(structuredClone(plainDraft({ rows: editor.draft.rows }))).toEqual({ rows })
})

test('a draft that setDraft replaced stays as it was, for a watcher or for undo', async () => {
  const { editor } = edit()
  const history: any[] = []
  onTestFinished(
    watch(
      () => editor.draft,
      (_, old) => history.push(old),
    ),
  )
  editor.setDraft({ ...editor.draft, owner: { name: 'B' } })
  await pass()
  expect(history).toEqual([newDoc()])
  editor.setDraft(history[0])
  expect([editor.draft, editor.saveStatus]).toEqual([newDoc(), 'saved'])
})

test('an edit reaches only those who read what it changed', async () => {
  const { editor } = edit()
  const seen: string[] = []
  for (const row of editor.draft.rows) onTestFinished(watchEffect(() => seen.push(row.text)))
  editor.draft.rows[1].text = 'dos'
  await pass()
  expect(seen.slice(3)).toEqual(['dos'])
})

test('a Map, a Set and a Date are edited through their methods', async () => {
  const make = () => ({
    map: new Map([['a', { n: 1 }]]),
    set: new Set([{ n: 1 }]),
    at: new Date(5),
  })
  const change = ({ map, set, at }: any) => {
    map.get('a').n++
    map.set('b', { n: 0 }).get('b').n++
    for (const member of set) member.n++
    set.add('x').add('y').delete('x')
    at.setUTCFullYear(2000)
  }
  const [cached, expected] = [make(), make()]
  const { editor, saved } = edit(cached)
  editor.setDraft({ ...editor.draft })
  expect(editor.saveStatus).toBe('saved')
  change(expected)
  change(editor.draft)
  expect([await saved(), cached]).toEqual([expected, make()])
})

test('a class instance can be read and replaced, and refuses an edit', () => {
  class Price {
    #cents = 5
    tags = ['a']
    format() {
      return `${this.#cents}c`
    }
  }
  const { editor } = edit({ price: new Price() })
  const { price } = editor.draft
  expect([price instanceof Price, price.format()]).toEqual([true, '5c'])
  expect(() => (price.tags = [])).toThrow('Replace the whole Price')
  expect(() => price.tags.push('b')).toThrow('Replace the whole Price')
  expect(() => Object.freeze(editor.draft)).toThrow('plainDraft')
  expect([price.tags, editor.saveStatus]).toEqual([['a'], 'saved'])
  editor.draft.price = null
  expect(editor.saveStatus).toBe('unsaved')
})

test.each(['setDraft', 'a computed', 'in place'])(
  'just after the key changes, an edit by %s reads and writes the new key',
  async (how) => {
    const { client, id, editor, saves } = edit()
    client.setQueryData(['doc', 2], { title: 'Two' })
    const derived = computed(() => ({ ...editor.draft }))
    expect(derived.value.title).toBe('Plan')
    id.value = 2
    if (how === 'in place') editor.draft.done = true
    else editor.setDraft({ ...(how === 'setDraft' ? editor.draft : derived.value), done: true })
    expect(editor.draft).toEqual({ title: 'Two', done: true })
    await pass(21)
    expect(saves).toEqual([[2, { title: 'Two', done: true }]])
  },
)

test.each(['clear', 'removeQueries'] as const)('an edit after %s() is saved', async (remove) => {
  const [client, { options, saved }] = [new QueryClient(), editorOf()]
  const queryOptions = { queryKey: ['doc', 1], queryFn: async () => newDoc() }
  const { page } = show(FORM, () => useAutoSync({ ...options(), queryOptions }, client))
  await pass()
  client[remove]()
  await typeInto(page.querySelectorAll('input')[1], 'B')
  expect(await saved()).toEqual({ ...newDoc(), owner: { name: 'B' } })
})
