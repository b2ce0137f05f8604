import type { AutoSyncResult } from '@freshet/query-core'
import { actionsFor, handleFailed, signIn } from './actions'
import type { App } from './app'
import { checkAtRest } from './oracle/rest'
import { type Note } from './server'
import { World } from './world'

const STEPS = 18
const QUIET_TIME = 400
/** Enough for a page to try a storage again that failed twice. */
const STORAGE_RETRY_TIME = 4000
const LONGEST_WAIT = 60_000

/** Plays the schedule of a seed, and gives its journal. It throws on the first fault. */
export async function runSchedule(seed: number): Promise<string> {
  const world = new World(seed)
  const onRejection = (error: unknown) => world.journal.fault(`unhandled rejection: ${error}`)
  process.on('unhandledRejection', onRejection)
  try {
    await firstVisit(world)
    await work(world)
    await calmDown(world)
    await nextVisit(world)
    await clearOutbox(world)
    return world.journal.text
  } finally {
    process.off('unhandledRejection', onRejection)
  }
}

/** A first load that overlaps a write may count it twice, so the app has loaded before any. */
async function firstVisit(world: World): Promise<void> {
  world.open('A')
  await world.pass(250)
  world.open('B')
}

async function work(world: World): Promise<void> {
  const { chance, network } = world
  const actions = actionsFor(world.troubles)
  network.isRough = true
  for (let step = 0; step < STEPS; step++) {
    const app = chance.pick(world.apps.filter(isInUse))
    if (app) chance.pick(actions)!(world, app)
    await world.pass(chance.below(chance.pick([4, 30, 120])!))
  }
}

const isInUse = ({ page, isLeaving }: App) =>
  !isLeaving && page.document.visibilityState === 'visible'

async function calmDown(world: World): Promise<void> {
  world.journal.step('the network calms down')
  world.network.isRough = false
  world.network.isSignedIn = true
  world.storage.mend()
  world.browser.setOnline(true)
  for (const app of world.apps) if (!app.isLeaving) app.page.setVisible(true)
  if (world.storage.hasFailed) await world.pass(STORAGE_RETRY_TIME)
  if (world.jumped) await outlastJumps(world)
  await comeToRest(world)

  // A recovered draft waits for its editor, and one whose save has failed for a reason to try again.
  for (const app of world.apps) {
    for (const { id } of world.notes) {
      const result = app.editors.get(id)?.observer.getCurrentResult()
      if (!result) app.openEditor(id)
      else if (result.saveStatus === 'error' || conflictsWithItsOwnSave(result)) void result.save()
    }
  }
  if (world.notes.length) await comeToRest(world)
}

/** After a jump, a page's waits may be off by its length, or stand until the timer of a `gcTime` fires. */
async function outlastJumps(world: World): Promise<void> {
  for (const app of world.apps) signIn(world, app)
  await world.pass(world.jumped + 5 * 60_000)
  for (const app of world.apps) {
    for (const note of world.notes) if (!app.editors.has(note.id)) note.onIdle(app.page)
    // Data from what was then the future has counted as fresh.
    void app.client.invalidateQueries()
  }
}

/** A page that never saw the answer to a save cannot know that the server trimmed it, and may ask the user. */
const conflictsWithItsOwnSave = ({ conflict, draft }: AutoSyncResult<Note>) =>
  !!conflict && conflict.remote.text === draft!.text.trim()

/** Whatever was wrongly left in storage would show now, or be sent again. */
async function nextVisit(world: World): Promise<void> {
  const { journal, writesSent } = world
  const before = checkAtRest(world)
  journal.throwIfFaulty()
  world.crash(world.chance.pick(world.apps)!)
  await comeToRest(world)
  if (world.writesSent > writesSent) journal.fault('the next visit sent a write again')
  if (checkAtRest(world) !== before) journal.fault(`the next visit has not the outbox ${before}`)
  journal.throwIfFaulty()
}

/** The user gives the failed writes another chance, and discards those that fail again. */
async function clearOutbox(world: World): Promise<void> {
  const failedIn = (app: App) => app.outbox.getCurrentResult().failed
  for (const mayRetry of [true, false]) {
    if (!world.apps.some((app) => failedIn(app).length)) return
    for (const app of world.chance.odds(0.5) ? world.apps : world.apps.reverse()) {
      for (const { id } of failedIn(app)) {
        const failed = failedIn(app).find((write) => write.id === id)
        if (failed) handleFailed(world, app, failed, mayRetry)
        await world.pass(50)
      }
    }
    await comeToRest(world)
    if (checkAtRest(world) !== '[]' && !mayRetry) world.journal.fault('a discarded write stays')
    world.journal.throwIfFaulty()
  }
}

async function comeToRest(world: World): Promise<void> {
  const { clock, journal } = world
  const deadline = clock.now + LONGEST_WAIT
  const isBusy = ({ client, isRestored }: App) =>
    !isRestored || client.isFetching() + client.isMutating() > 0
  let quietSince = clock.now
  while (clock.now < quietSince + QUIET_TIME) {
    const blocked = world.apps.find((app) => app.outbox.getCurrentResult().status === 'blocked')
    if (blocked) signIn(world, blocked)
    if (clock.now > deadline) journal.fault('it never comes to rest')
    await world.pass(50)
    if (world.apps.some(isBusy)) quietSince = clock.now
  }
}
