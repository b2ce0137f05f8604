import { inspect, isDeepStrictEqual } from 'node:util'
import type { App } from '../app'
import { LISTS } from '../server'
import type { World } from '../world'

/** Checks that nothing is lost or left over, and that every page equals the server. */
export function checkAtRest(world: World): void {
  const { journal, ledger, server, storage } = world
  ledger.checkNoneIsLost()
  for (const app of world.apps) checkPage(world, app)
  for (const { id, text } of world.notes) {
    const saved = server.note(id).text
    if (saved.split(/ +/).join(' ') !== text)
      journal.fault(`note ${id} is "${saved}" on the server, after "${text}" was typed`)
  }
  for (const { key } of storage.records('draft')) journal.fault(`${key} is left in storage`)
}

function checkPage({ journal, server, refetchesAfterWrites }: World, app: App): void {
  const compare = (what: string, shown: unknown, truth: unknown) => {
    if (isDeepStrictEqual(shown, truth)) return
    const [ours, theirs] = [shown, truth].map((value) => inspect(value, { depth: 4 }))
    journal.fault(`at rest in ${app.page.name}, ${what} differs: ${ours}\nThe server has ${theirs}`)
  }
  for (const [id, { observer }] of app.editors) {
    const { draft, saveStatus } = observer.getCurrentResult()
    if (saveStatus !== 'saved') journal.fault(`in ${app.page.name}, note ${id} stays ${saveStatus}`)
    compare(`note ${id}`, draft, server.note(id))
  }
  // Only a refetch can tell in which order writes of different queues arrived.
  const ordered = (data: any) =>
    refetchesAfterWrites || !Array.isArray(data)
      ? data
      : data.toSorted((a, b) => String(a.tag).localeCompare(b.tag))
  for (const list of LISTS) compare(list, ordered(app.screen[list]), ordered(server[list]))
}
