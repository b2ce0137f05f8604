import { inspect, isDeepStrictEqual } from 'node:util'
import type { App } from '../app'
import { numberOf } from '../statuses'
import type { World } from '../world'

/** Checks that nothing is lost or left over, and that every page equals the server. Gives the stored failed writes. */
export function checkAtRest(world: World): string {
  const { apps, journal, ledger, server, storage } = world
  ledger.checkNoneIsLost(apps.flatMap((app) => app.outbox.getCurrentResult().failed.map(numberOf)))
  const [outbox, other] = apps.map((app) => outboxOf(world, app))
  if (outbox !== other) journal.fault(`the tabs' outboxes differ: ${outbox} and ${other}`)
  for (const app of apps) checkPage(world, app)
  for (const { id, text } of world.notes) {
    const saved = server.note(id).text
    if (saved.split(/ +/).join(' ') !== text)
      journal.fault(`note ${id} is "${saved}" on the server, after "${text}" was typed`)
  }
  // A removal that a closing page cut short may leave an `attempt` record, which nothing reads.
  const attempts = ledger.writes.some((write) => write.outlivedAPage)
    ? []
    : storage.keysOf('attempt')
  const keys = (['draft', 'write', 'failed'] as const).flatMap((kind) => storage.keysOf(kind))
  for (const key of [...keys, ...attempts])
    if (!outbox!.includes(key.split(':').at(-1)!)) journal.fault(`${key} is left in storage`)
  return outbox!
}

/** The durable writes of a page's outbox, as text. */
function outboxOf({ journal, ledger }: World, { outbox, page }: App): string {
  const { status, failed } = outbox.getCurrentResult()
  if (status !== 'idle') journal.fault(`in ${page.name}, the outbox stays ${status}`)
  // Writes of two tabs in one millisecond have no order.
  const durable = failed
    .filter((write) => ledger.writes[numberOf(write)]!.durable)
    .sort((a, b) => numberOf(a) - numberOf(b))
  return JSON.stringify(
    durable.map((write) => {
      const { id, mutationKey, variables, error, isStored } = write
      // Each page has its own knowledge of a creation's id, and so its own reason to fail for want of it.
      const needsId = ledger.lineOf(ledger.writes[numberOf(write)]!).length > 1
      const details = needsId ? (variables as any).isEdited : [variables, (error as any).status]
      return [id, mutationKey, isStored, details]
    }),
  )
}

function checkPage(
  { journal, ledger, lists, server, refetchesAfterWrites }: World,
  app: App,
): void {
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
  // Such a page is compared once the user has discarded them.
  const { failed } = app.outbox.getCurrentResult()
  if (failed.some((write) => ledger.writes[numberOf(write)]!.keepsLayer)) return
  // Only a refetch can tell in which order writes of different queues arrived.
  const ordered = (data: any) =>
    refetchesAfterWrites || !Array.isArray(data)
      ? data
      : data.toSorted((a, b) => String(a.tag).localeCompare(b.tag))
  for (const list of lists) compare(list, ordered(app.screen[list]), ordered(server[list]))
}
