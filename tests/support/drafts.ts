import { vi } from 'vitest'
import { pass } from './time'

/** Frozen at every depth, so that changing what is cached throws. */
export function frozen<T>(value: T): T {
  if (typeof value === 'object' && value) Object.values(Object.freeze(value)).forEach(frozen)
  return value
}

export const newDoc = () => ({
  title: 'Plan',
  owner: { name: 'A' },
  rows: [
    { id: 1, text: 'one' },
    { id: 2, text: 'two' },
    { id: 3, text: 'three' },
  ],
})

/** Options for a draft of `data`. Its server clones what it gets, which no Proxy survives. */
export function editorOf(data: unknown = newDoc(), onSave = (doc: any) => doc) {
  const saves: Array<[id: unknown, draft: any]> = []
  const mutationFn = vi.fn(async (draft: unknown, { queryKey }: any) => {
    saves.push([queryKey?.[1], structuredClone(draft)])
    return frozen(onSave(structuredClone(frozen(draft))))
  })
  const options = (id = 1): any => ({
    queryOptions: { queryKey: ['doc', id], initialData: frozen(data), staleTime: Infinity },
    mutationOptions: { mutationFn },
    autoSaveOptions: { wait: 20 },
  })
  return { options, saves, saved: () => pass(21).then(() => saves.at(-1)?.[1]) }
}

export function typeInto(input: Element | null | undefined, text: string) {
  Object.assign(input!, { value: text }).dispatchEvent(new Event('input', { bubbles: true }))
  return pass()
}

export const valuesIn = (page: Element) =>
  [...page.querySelectorAll('input')].map(({ value }) => value).join()

/** What a form with inputs for the title, the owner and each row owes, in any framework. */
export async function fillForm(page: Element, reverseRows: () => void) {
  await pass()
  const [title, owner, first] = page.querySelectorAll('input')
  await typeInto(title, 'Trip')
  await typeInto(owner, 'B')
  await typeInto(first, 'un')
  reverseRows()
  await pass(21)
  await typeInto(first, 'uno')
  return { values: valuesIn(page), keptInput: page.querySelectorAll('input')[4] === first }
}

export const filledDoc = {
  title: 'Trip',
  owner: { name: 'B' },
  rows: [
    { id: 3, text: 'three' },
    { id: 2, text: 'two' },
    { id: 1, text: 'uno' },
  ],
}
export const filledForm = { values: 'Trip,B,three,two,uno', keptInput: true }
