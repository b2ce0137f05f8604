import {
  createAutoSave,
  createAutoSync,
  createRemoteState,
  QueryClient,
} from '@freshet/svelte-query'
import { mount, unmount } from 'svelte'
import { SvelteMap } from 'svelte/reactivity'
import { get } from 'svelte/store'
import { expect, onTestFinished, test } from 'vitest'
import {
  editorOf,
  filledDoc,
  filledForm,
  fillForm,
  frozen,
  newDoc,
  typeInto,
  valuesIn,
} from '../support/drafts'
import { pass } from '../support/time'
import DraftForm from './DraftForm.svelte'
import DraftLegacyForm from './DraftLegacyForm.svelte'
import DraftStoreForm from './DraftStoreForm.svelte'
import RemoteForm from './RemoteForm.svelte'
import TextForm from './TextForm.svelte'

function show(Form: any, create: (client: QueryClient) => unknown) {
  const [page, client] = [document.createElement('div'), new QueryClient()]
  const app: any = mount(Form, { target: page, props: { create: () => create(client) } })
  onTestFinished(() => unmount(app))
  return { page, editor: app.editor }
}

test.each([
  ['editor.draft', DraftForm],
  ['$editor.draft', DraftStoreForm],
  ['$editor.draft without runes', DraftLegacyForm],
])('bind:value edits %s at any depth', async (_, Form) => {
  const { options, saved } = editorOf()
  const { page, editor } = show(Form, (client) => createAutoSync(options(), client))
  expect(await fillForm(page, () => editor.draft.rows.reverse())).toEqual(filledForm)
  expect([editor.saveStatus, await saved()]).toEqual(['unsaved', filledDoc])

  editor.draft.rows[0].text = 'tres'
  editor.draft.rows.push({ id: 4, text: 'four' })
  await pass()
  expect(valuesIn(page)).toBe('Trip,B,tres,two,uno,four')
  editor.discard()
  await pass()
  expect(valuesIn(page)).toBe(filledForm.values)
})

test('bind:value edits a draft that is a string, in both forms', async () => {
  const { options, saved } = editorOf()
  const given = { ...options(), queryOptions: undefined, initialDraft: 'a' }
  const { page } = show(TextForm, (client) => createAutoSave(given, client))
  await pass()
  for (const [i, input] of page.querySelectorAll('input').entries()) {
    await typeInto(input, `text ${i}`)
    expect([valuesIn(page), await saved()]).toEqual([`text ${i},text ${i}`, `text ${i}`])
  }
})

test('bind:value edits remote state', async () => {
  const stored = {}
  const update = (changes: object) => void Object.assign(stored, structuredClone(changes))
  const load = () => frozen(newDoc())
  const { page, editor } = show(
    RemoteForm,
    (client) => createRemoteState({ load, update }, client)[0],
  )
  expect(await fillForm(page, () => editor.data.rows.reverse())).toEqual(filledForm)
  expect(stored).toEqual(filledDoc)
})

test.each(['editor', '$editor'])(
  'just after the key changes, %s.draft is that of the key that setDraft writes',
  async (form) => {
    const [{ options, saves }, ids] = [editorOf(), new SvelteMap([['id', 1]])]
    const { editor } = show(DraftForm, (client) => {
      client.setQueryData(['doc', 2], { ...newDoc(), title: 'Two' })
      return createAutoSync(() => options(ids.get('id')), client)
    })
    await pass()
    const result = form === 'editor' ? editor : get(editor)
    ids.set('id', 2)
    result.draft.seen = true
    result.setDraft({ ...result.draft, done: true })
    await pass(21)
    expect(saves).toEqual([[2, { ...newDoc(), title: 'Two', seen: true, done: true }]])
  },
)
