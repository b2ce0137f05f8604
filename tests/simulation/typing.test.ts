import { AutoSyncObserver, mergeThreeWay, onlineManager, QueryClient } from '@freshet/query-core'
import { expect, vi } from 'vitest'
import { chanceFrom } from './chance'
import { testSchedules } from './schedules'
import { ModelServer } from './modelServer'

/** `text` is typed here. `revision` is raised elsewhere, and a save overwrites it with what it has. */
interface Note {
  text: string
  revision: number
}

async function runSchedule(seed: number) {
  const chance = chanceFrom(seed)
  const network = new ModelServer(chance)
  const client = new QueryClient({ defaultOptions: { queries: { retry: true, retryDelay: 15 } } })
  const notes = [0, 1].map(() => ({
    stored: { text: '', revision: 0 },
    typed: '',
    savesUnderWay: 0,
  }))
  const faults: string[] = []
  const must = (holds: boolean, what: string) => holds || faults.push(`seed ${seed}: ${what}`)
  const cached = (id: number) => client.getQueryData<Note>(['note', id])

  function optionsFor(id: number) {
    const note = notes[id]!
    return {
      queryOptions: {
        queryKey: ['note', id],
        queryFn: () => network.request(() => note.stored),
        refetchInterval: 60,
      },
      mutationOptions: {
        retry: 1,
        retryDelay: 15,
        onMutate: (sent: Note) =>
          must(
            sent.revision >= (cached(id)?.revision ?? 0),
            'a save lacks a remote edit that was fetched',
          ),
        async mutationFn(sent: Note) {
          must(++note.savesUnderWay === 1, 'saves overlap')
          const store = () => {
            must(sent.text.startsWith(note.stored.text), 'a save takes text away')
            note.stored = sent
            return seed % 2 ? sent : undefined
          }
          return network.request(store).finally(() => note.savesUnderWay--)
        },
      },
      autoSaveOptions: { wait: 20, maxWait: 70 },
      merge: mergeThreeWay<Note>,
    }
  }

  const editors = new Set<{ id: number; observer: AutoSyncObserver<Note>; leave(): void }>()
  function mount(id: number) {
    const observer = new AutoSyncObserver<Note>(client, optionsFor(id))
    editors.add({ id, observer, leave: observer.subscribe(() => {}) })
  }
  const withEditor = (action: (editor: any) => unknown) => () =>
    editors.size && action(chance.pick([...editors]))
  const type = withEditor(({ id, observer }) => {
    const letter = 'abcdefgh'[chance.below(8)]
    notes[id]!.typed += letter
    observer.setDraft((draft?: Note) => ({ ...draft, text: (draft?.text ?? '') + letter }))
  })
  const actions = [
    ...Array(7).fill(type),
    () => mount(chance.below(2)),
    withEditor((editor) => editors.delete(editor) && editor.leave()),
    withEditor((editor) => editor.observer.setOptions(optionsFor((editor.id = 1 - editor.id)))),
    withEditor(({ observer }) => observer.save()),
    () => {
      const note = chance.pick(notes)!
      note.stored = { ...note.stored, revision: note.stored.revision + 1 }
    },
    () => onlineManager.setOnline(chance.odds(0.6)),
  ]

  async function advance(ticks: number) {
    for (let tick = 0; tick <= ticks; tick++) {
      if (tick) await vi.advanceTimersByTimeAsync(5)
      for (const { id, observer } of editors) {
        const text = observer.getCurrentResult().draft?.text ?? ''
        must(text === notes[id]!.typed, `the draft is "${text}", not "${notes[id]!.typed}"`)
      }
    }
  }

  client.mount()
  mount(0)
  for (let step = 0; step < 40; step++) {
    void chance.pick(actions)!()
    await advance(chance.below(6))
  }

  // Saves that have failed permanently are tried again when the network returns.
  network.failureRate = network.dropRate = 0
  await advance(20)
  onlineManager.setOnline(false)
  onlineManager.setOnline(true)
  await advance(70)
  expect(faults.slice(0, 1)).toEqual([])
  expect(
    notes.map(({ stored }) => stored.text),
    `seed ${seed}`,
  ).toEqual(notes.map(({ typed }) => typed))
  for (const { id, observer, leave } of editors) {
    expect(observer.getCurrentResult(), `seed ${seed}`).toMatchObject({
      draft: notes[id]!.stored,
      saveStatus: 'saved',
    })
    leave()
  }
  client.unmount()
  client.clear()
}

testSchedules(
  'saves never overlap, the draft never goes back, and the server gets it all',
  runSchedule,
)
