import { AutoSyncObserver, focusManager, mergeThreeWay, onlineManager } from '@freshet/query-core'
import { Blob, File } from 'node:buffer'
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { memoryStorage, openTab } from '../../../../tests/support/storage'
import { pass, sleep } from '../../../../tests/support/time'

let storage: ReturnType<typeof memoryStorage>
let server: { value: any; puts: unknown[]; isDown: boolean; refuses: boolean }

beforeEach(() => {
  storage = memoryStorage()
  server = { value: 'first', puts: [], isDown: false, refuses: false }
  // Where there are no Web Locks, a tab cannot tell at its start whether another is open.
  vi.stubGlobal('navigator', {})
})

async function get() {
  const { value, isDown } = server
  await sleep(10)
  if (isDown) throw new Error('down')
  return value
}

async function put(value: unknown) {
  await sleep(5)
  if (server.refuses) throw new Error('refused')
  server.puts.push(value)
  const saved = (server.value = typeof value === 'string' ? value.trim() : value)
  await sleep(5)
  return saved
}

async function tab(prepare?: Parameters<typeof openTab>[2]) {
  const opened = openTab(storage, {}, prepare)
  await pass(1)
  const leaves: Array<() => void> = []
  const leave = () => leaves.splice(0).forEach((each) => each())
  const shut = () => (opened.stop(), opened.client.clear(), leave())
  onTestFinished(shut)
  return {
    ...opened,
    leave,
    close: () => (shut(), pass(1)),
    edit(options: object = {}) {
      const note = new AutoSyncObserver<any>(opened.client, {
        queryOptions: { queryKey: ['note'], queryFn: get, staleTime: Infinity },
        mutationOptions: { mutationFn: put },
        autoSaveOptions: { wait: 20 },
        ...options,
      })
      leaves.push(note.subscribe(() => {}))
      return () => note.getCurrentResult()
    },
  }
}

/** Has tabs each type a value, and close `ms` after the last did. */
async function leaveDrafts(values: unknown[], ms = 0) {
  const tabs = []
  while (tabs.length < values.length) tabs.push(await tab())
  const notes = tabs.map((each) => each.edit())
  await pass(50)
  for (const [i, value] of values.entries()) {
    notes[i]!().setDraft(value)
    await pass(1)
  }
  await pass(ms)
  for (const each of tabs) await each.close()
}

async function refocus() {
  focusManager.setFocused(false)
  focusManager.setFocused(true)
  await pass(1100)
}

describe('a recovered draft', () => {
  test('is saved once the server is seen to hold its base', async () => {
    await leaveDrafts(['mine'])
    const note = (await tab()).edit()
    expect(note()).toMatchObject({ draft: 'mine', saveStatus: 'unsaved', conflict: undefined })
    await pass(100)
    expect([server.puts, note().saveStatus, storage.ofKind('draft')]).toEqual([
      ['mine'],
      'saved',
      [],
    ])
  })

  test.each([
    ['save', 'mine!', ['mine!']],
    ['discard', 'theirs', []],
  ] as const)('stays in conflict until %s', async (action, draft, puts) => {
    await leaveDrafts(['mine'])
    server.value = 'theirs'
    const conflict = { remote: 'theirs', base: 'first' }
    const first = await tab()
    const before = first.edit()
    await pass(100)
    expect(before()).toMatchObject({ draft: 'mine', saveStatus: 'unsaved', conflict })
    before().setDraft('mine!')
    await refocus()
    first.leave()
    await pass(100)
    await first.close()

    onlineManager.setOnline(false)
    const second = await tab()
    second.client.mount()
    onTestFinished(() => second.client.unmount())
    const note = second.edit()
    expect([note().draft, note().conflict, server.puts]).toEqual(['mine!', conflict, []])
    void note()[action]()
    onlineManager.setOnline(true)
    await pass(100)
    expect(note()).toMatchObject({ draft, saveStatus: 'saved', conflict: undefined })
    expect([server.puts, storage.ofKind('draft')]).toEqual([puts, []])
  })

  test('waits while the server cannot be asked, whatever else happens', async () => {
    await leaveDrafts(['mine'])
    Object.assign(server, { value: 'theirs', isDown: true })
    const opened = await tab()
    opened.edit()
    await refocus()
    opened.client.setQueryData(['note'], 'first')
    opened.leave()
    await pass(1000)
    expect(server.puts).toEqual([])
    server.isDown = false
    const note = opened.edit()
    await pass(100)
    expect([note().conflict?.remote, server.puts]).toEqual(['theirs', []])
  })

  test('is checked and saved after its editor has left', async () => {
    await leaveDrafts(['mine'])
    const opened = await tab()
    opened.edit()
    opened.leave()
    await pass(100)
    expect(server.puts).toEqual(['mine'])
  })

  test('is not sent by a save() from before the conflict was known', async () => {
    await leaveDrafts(['mine'])
    server.value = 'theirs'
    const saved = (await tab()).edit()().save()
    await pass(100)
    expect([await saved, server.puts]).toEqual([false, []])
  })

  test('is sent by save() when the check fails', async () => {
    await leaveDrafts(['mine'])
    server.isDown = true
    const saved = (await tab()).edit()().save()
    await pass(100)
    expect([await saved, server.puts]).toEqual([true, ['mine']])
  })

  test('is merged with the server’s value, and not with the stored copy', async () => {
    server.value = { a: 1, b: 0 }
    await leaveDrafts([{ a: 0, b: 0 }])
    server.value = { a: 1, b: 2 }
    const opened = await tab()
    opened.client.setQueryData(['note'], { a: 0, b: 0 })
    opened.edit({ merge: mergeThreeWay })
    await pass(100)
    expect(server.puts).toEqual([{ a: 0, b: 2 }])
  })

  test('whose save arrived unanswered is not sent again', async () => {
    await leaveDrafts(['mine'], 25)
    const note = (await tab()).edit()
    await pass(100)
    expect([server.puts, note().saveStatus, storage.ofKind('draft')]).toEqual([
      ['mine'],
      'saved',
      [],
    ])
  })

  test('is kept when its save fails, though the app has put it in the cache', async () => {
    await leaveDrafts(['mine'])
    server.refuses = true
    const { client, edit } = await tab()
    const onMutate = (text: string) => client.setQueryData(['note'], text)
    const note = edit({ mutationOptions: { mutationFn: put, onMutate } })
    await pass(100)
    expect([note().saveStatus, storage.ofKind('draft').length]).toEqual(['error', 1])
  })

  test('has no conflict with its own earlier save', async () => {
    const first = await tab()
    const before = first.edit()
    await pass(50)
    before().setDraft('one')
    await pass(26)
    before().setDraft('one two')
    await first.close()
    ;(await tab()).edit()
    await pass(100)
    expect(server.puts).toEqual(['one', 'one two'])
  })

  test.each([undefined, mergeThreeWay])('of several is shown in its turn', async (merge) => {
    await leaveDrafts(['older', 'newer'])
    const note = (await tab()).edit({ merge })
    expect(note().draft).toBe('newer')
    await pass(200)
    expect([server.puts, note().draft, note().conflict]).toEqual([
      ['newer'],
      'older',
      { remote: 'newer', base: 'first' },
    ])
  })

  test('keeps its files, in format 2', async () => {
    vi.useRealTimers()
    vi.stubGlobal('Blob', Blob)
    vi.stubGlobal('File', File)
    const options = { queryOptions: { queryKey: ['note'], enabled: false }, mutationOptions: {} }
    const first = openTab(storage)
    new AutoSyncObserver(first.client, options).setDraft({ file: new File(['hi'], 'a.txt') })
    await first.close()
    expect(storage.items.get(storage.ofKind('draft')[0]!)).toMatch(/^2\|/)
    const second = openTab(storage)
    await second.restored
    const note = new AutoSyncObserver<any>(second.client, options)
    onTestFinished(note.subscribe(() => {}))
    const { file } = note.getCurrentResult().draft
    expect([file.name, await file.text()]).toEqual(['a.txt', 'hi'])
    for (const { client } of [first, second]) client.clear()
  })
})

describe('an open tab', () => {
  async function typeElsewhere(value: unknown) {
    const other = await tab()
    const note = other.edit()
    await pass(50)
    note().setDraft(value)
    await other.close()
  }

  test('takes a closed tab’s draft into its editor on focus', async () => {
    const note = (await tab()).edit()
    await typeElsewhere('left behind')
    await refocus()
    expect([note().draft, server.puts]).toEqual(['left behind', ['left behind']])
  })

  test('keeps it for the next opening, if it would replace what was typed', async () => {
    const opened = await tab()
    const note = opened.edit({ merge: mergeThreeWay })
    await typeElsewhere('left behind')
    note().setDraft('typed here')
    await refocus()
    expect([note().draft, server.puts]).toEqual(['typed here', ['typed here']])
    await opened.close()
    const next = (await tab()).edit({ merge: mergeThreeWay })
    await pass(100)
    expect([next().draft, next().conflict?.remote]).toEqual(['left behind', 'typed here'])
  })

  test('merges it with what was typed, if they changed different things', async () => {
    server.value = { a: 0, b: 0 }
    const note = (await tab()).edit({ merge: mergeThreeWay })
    await typeElsewhere({ a: 1, b: 0 })
    note().setDraft({ a: 0, b: 2 })
    await refocus()
    expect(server.value).toEqual({ a: 1, b: 2 })
  })

  test('with no editor leaves it to one that has', async () => {
    await leaveDrafts(['mine'])
    const stored = storage.ofKind('draft').map((key) => storage.items.get(key))
    await tab()
    expect(storage.ofKind('draft').map((key) => storage.items.get(key))).toEqual(stored)
    expect((await tab()).edit()().draft).toBe('mine')
  })
})

describe('when storage fails', () => {
  test('a draft that could not be read is taken up once it can be', async () => {
    await leaveDrafts(['mine'])
    const getItem = vi.spyOn(storage, 'getItem').mockRejectedValue(new Error('busy'))
    const note = (await tab()).edit()
    await pass(100)
    expect(note().draft).toBe('first')
    getItem.mockRestore()
    await pass(5000)
    expect(server.puts).toEqual(['mine'])
  })

  test('stop() writes a draft that is still waiting', async () => {
    const first = await tab()
    const note = first.edit({ autoSaveOptions: undefined })
    await pass(2000)
    storage.quota = 0
    note().setDraft('mine')
    await pass(10)
    expect(storage.ofKind('draft')).toEqual([])
    storage.quota = Infinity
    await first.close()
    expect((await tab()).edit()().draft).toBe('mine')
  })
})

describe('a durable save that a reload interrupts', () => {
  const mutationKey = ['save']
  const options = {
    mutationOptions: { mutationKey, mutationFn: put, durable: true },
    merge: mergeThreeWay,
  }
  const withDefaults = () =>
    tab((client) => client.setMutationDefaults(mutationKey, { mutationFn: put }))

  beforeEach(async () => {
    const first = await tab()
    const note = first.edit(options)
    await pass(50)
    onlineManager.setOnline(false)
    note().setDraft('mine ')
    await pass(30)
    await first.close()
    onlineManager.setOnline(true)
    expect([storage.ofKind('write').length, storage.ofKind('draft').length]).toEqual([1, 1])
  })

  test.each([
    ['with', withDefaults],
    ['without', () => tab()],
  ])('is sent once, %s defaults for its key', async (_, open) => {
    const note = (await open()).edit(options)
    await pass(200)
    expect(note()).toMatchObject({ draft: 'mine', saveStatus: 'saved' })
    expect([server.puts, storage.ofKind('write'), storage.ofKind('draft')]).toEqual([
      ['mine '],
      [],
      [],
    ])
  })

  test('is not sent again on a later visit', async () => {
    const second = await withDefaults()
    await pass(100)
    await second.close()
    server.value = 'theirs'
    const note = (await withDefaults()).edit(options)
    await pass(200)
    expect([server.puts, note().draft, note().saveStatus]).toEqual([['mine '], 'theirs', 'saved'])
  })

  test('is not merged over a later edit if nobody saw how it ended', async () => {
    for (const key of storage.ofKind('write')) storage.items.delete(key)
    server.value = 'theirs'
    const note = (await withDefaults()).edit(options)
    await pass(200)
    expect([server.puts, note().conflict?.remote]).toEqual([[], 'theirs'])
  })

  test('is saved by its draft if the write is refused', async () => {
    server.refuses = true
    const second = await withDefaults()
    await pass(100)
    server.refuses = false
    second.edit(options)
    await pass(200)
    expect(server.puts).toEqual(['mine '])
  })
})
