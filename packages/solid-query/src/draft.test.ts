import * as solid from 'solid-js'
import { expect, test } from 'vitest'
import { editorOf } from '../../../tests/support/drafts'
import { isSolid2, paragraph, showIn } from '../../../tests/support/solid'
import { pass, sleep } from '../../../tests/support/time'
import { QueryClient, useAutoSync, useQuery } from './index'

const { batch, createMemo, createSignal, startTransition } = { ...solid } as any

/** An editor beside a query that takes 100 ms for each id. */
async function showEditor() {
  const [client, { options, saves }, [id, setId]] = [new QueryClient(), editorOf(), createSignal(1)]
  client.setQueryData(['doc', 1], { title: 'One' })
  client.setQueryData(['doc', 2], { title: 'Two' })
  let editor: any
  let memo!: () => any
  const after = showIn(client, () => {
    editor = useAutoSync(() => ({ ...options(id()), autoSaveOptions: { wait: 5000 } }))
    memo = createMemo(() => editor.draft)
    const slow = useQuery(() => ({ queryKey: [id()], queryFn: () => sleep(100).then(() => '.') }))
    return [
      paragraph(() => `${id()} ${editor.draft.title} ${editor.saveStatus}`),
      paragraph(() => slow.data),
    ]
  })
  await after(100)
  return { editor, memo, saves, setId, after }
}

test.each(['batch', 'transition', 'batch and memo'])(
  'just after the key changes in a %s, the draft is that of the key that setDraft writes',
  async (how) => {
    const { editor, memo, saves, setId } = await showEditor()
    const change = () => {
      setId(2)
      editor.setDraft({ ...(how.endsWith('memo') ? memo() : editor.draft), done: true })
    }
    if (isSolid2) change()
    else (how === 'transition' ? startTransition : batch)(change)
    await pass(6000)
    // Solid 2 shows no write to a signal until it flushes.
    const [id, title] = isSolid2 ? [1, 'One'] : [2, 'Two']
    expect(saves).toEqual([[id, { title, done: true }]])
  },
)

test.each(['setDraft', 'assignment'])(
  'on the old screen of a transition, edits by %s show, and are saved when it goes',
  async (how) => {
    const { editor, saves, setId, after } = await showEditor()
    if (isSolid2) setId(2)
    else startTransition(() => setId(2))
    await after(10)
    for (const letter of 'AB') {
      const title = editor.draft.title + letter
      if (how === 'setDraft') editor.setDraft({ ...editor.draft, title })
      else editor.draft.title = title
      const shown = await after(10)
      expect([editor.draft.title, editor.saveStatus]).toEqual([title, 'unsaved'])
      // Solid 2 holds back the markup that the transition has changed.
      if (!isSolid2) expect(shown).toBe(`1 ${title} unsaved.`)
    }
    expect([await after(100), saves]).toEqual(['2 Two saved.', [[1, { title: 'OneAB' }]]])
  },
)
