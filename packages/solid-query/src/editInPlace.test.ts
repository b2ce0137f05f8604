import * as solid from 'solid-js'
import { render } from 'solid-js/web'
import { expect, onTestFinished, test } from 'vitest'
import {
  editorOf,
  filledDoc,
  filledForm,
  fillForm,
  frozen,
  newDoc,
} from '../../../tests/support/drafts'
import { pass } from '../../../tests/support/time'
import { QueryClient, useAutoSync, useRemoteState } from './index'

const { createComponent, createMemo, mapArray } = { ...solid } as any

/** Solid has no two-way binding: an input shows a field, and its handler assigns to it. */
function input(getOwner: () => any, field: string) {
  const element = document.createElement('input')
  element.oninput = () => (getOwner()[field] = element.value)
  return [element, createMemo(() => void (element.value = getOwner()?.[field] ?? ''))]
}

function showForm(setUp: (client: () => QueryClient) => () => any) {
  const [page, client] = [document.createElement('div'), new QueryClient()]
  let draft!: () => any
  const Form = () => {
    draft = setUp(() => client)
    // What `<For>` is made of: rows are keyed by their identity.
    const rows = mapArray(
      () => draft()?.rows,
      (row: any) => input(typeof row === 'function' ? row : () => row, 'text'),
    )
    return [input(draft, 'title'), input(() => draft()?.owner, 'name'), rows]
  }
  onTestFinished(render(() => createComponent(Form, {}), page))
  return fillForm(page, () => draft().rows.reverse())
}

test('assignments edit the draft, and rows keep their inputs', async () => {
  const { options, saved } = editorOf()
  let editor: any
  const form = await showForm((client) => {
    editor = useAutoSync(() => options(), client)
    return () => editor.draft
  })
  expect([form, await saved()]).toEqual([filledForm, filledDoc])
  editor.draft = { ...editor.draft, title: 'Whole' }
  expect(await saved()).toEqual({ ...filledDoc, title: 'Whole' })
})

test('assignments edit remote state', async () => {
  const stored = {}
  const update = (changes: object) => void Object.assign(stored, structuredClone(changes))
  const form = await showForm((client) => {
    const [state] = useRemoteState(() => ({ load: () => frozen(newDoc()), update }), client)
    return () => state.data
  })
  await pass()
  expect([form, stored]).toEqual([filledForm, filledDoc])
})
