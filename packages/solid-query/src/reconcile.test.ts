import * as solid from 'solid-js'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { isSolid2, showIn } from '../../../tests/support/solid'
import { QueryClient, useQuery } from './index'

const { createComponent, createMemo, createSignal, For } = solid as any
// Solid 2 has no such module, so the name is kept from the bundler.
const storeModule = 'solid-js/store'
const { createStore, reconcile, unwrap } = isSolid2 ? ({} as any) : await import(storeModule)

const rows = (...titles: string[]) => titles.map((title) => ({ id: title[0], title }))
let client: QueryClient
beforeEach(
  () => void (client = new QueryClient({ defaultOptions: { queries: { enabled: false } } })),
)

function showRows(options: () => object) {
  const [created, readTitle] = [vi.fn(), vi.fn((title) => title)]
  let query: any
  const after = showIn(client, () => {
    query = useQuery<any>(() => ({ queryKey: ['a'], ...options() }))
    return createComponent(For, {
      get each() {
        return query.data?.rows
      },
      children: (row: any) => (created(), createMemo(() => readTitle(row.title))),
    })
  })
  return { after, created, readTitle, getData: () => query.data }
}

/** Changes the old rows in place, and keeps the new ones that it has not seen. */
function inPlace(old: any, next: any) {
  if (!old) return next
  const known = (row: any) => old.rows.find(({ id }: any) => id === row.id)
  old.rows = next.rows.map((row: any) => Object.assign(known(row) ?? row, row))
  return old
}

const ways: Array<[string, unknown]> = [
  ['a field', 'id'],
  ['a function that works in place', inPlace],
]
if (!isSolid2) ways.push(['Solid’s own', (old: unknown, next: unknown) => reconcile(next)(old)])

describe.each(ways)('reconcile by %s', (_, way) => {
  test.each([
    ['', undefined],
    [', after select', (data: object) => ({ ...data })],
  ])('keeps a row’s object while it moves and changes%s', async (_, select) => {
    client.setQueryData(['a'], { rows: rows('a', 'b', 'c') })
    const { after, created, readTitle } = showRows(() => ({ reconcile: way, select }))
    expect(await after()).toBe('abc')
    client.setQueryData(['a'], { rows: rows('d', 'b!', 'a') })
    expect(await after()).toBe('db!a')
    expect([created.mock.calls.length, readTitle.mock.calls.length]).toEqual([4, 5])
  })

  test('leaves what is cached for each key as it was', async () => {
    const [key, setKey] = createSignal('a')
    client.setQueryDefaults([], { reconcile: way } as object)
    client.setQueryData(['a'], { rows: rows('a1') })
    client.setQueryData(['b'], { rows: rows('a2', 'b2') })
    const { after } = showRows(() => ({ queryKey: [key()] }))
    const shown = [await after()]
    for (const next of ['b', 'none', 'a', 'b', 'a']) shown.push(await (setKey(next), after()))
    expect(shown).toEqual(['a1', 'a2b2', '', 'a1', 'a2b2', 'a1'])
    expect(client.getQueryData(['b'])).toEqual({ rows: rows('a2', 'b2') })
  })

  test.skipIf(isSolid2)('gives data that can be unwrapped, and copied to a store', () => {
    client.setQueryData(['a'], { rows: rows('a') })
    const { getData } = showRows(() => ({ reconcile: way }))
    expect(structuredClone(unwrap(getData()))).toEqual({ rows: rows('a') })
    const [form, setForm] = createStore(getData())
    setForm('rows', 0, 'title', 'edited')
    expect([form.rows[0].title, getData().rows[0].title]).toEqual(['edited', 'a'])
  })
})

test('a function decides what is shown, once for each new value, and not what is cached', async () => {
  const append = (old: any, next: any) => ({ rows: [...(old?.rows ?? []), ...next.rows] })
  client.setQueryData(['a'], { rows: rows('a') })
  const { after } = showRows(() => ({ reconcile: append }))
  client.setQueryData(['a'], { rows: rows('b') })
  void client.invalidateQueries()
  expect([await after(), client.getQueryData(['a'])]).toEqual(['ab', { rows: rows('b') }])
})
