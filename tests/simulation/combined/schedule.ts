import type { AutoSyncResult } from '@freshet/query-core'
import { ACTIONS } from './actions'
import type { App } from './app'
import { checkAtRest } from './oracle/rest'
import { NOTE_IDS, type Note } from './server'
import { World } from './world'

const STEPS = 30
const QUIET_TIME = 400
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
  network.isRough = true
  for (let step = 0; step < STEPS; step++) {
    const app = chance.pick(world.apps.filter(isInUse))
    if (app) chance.pick(ACTIONS)!(world, app)
    await world.pass(chance.below(chance.pick([4, 30, 120])!))
  }
}

const isInUse = ({ page, isLeaving }: App) =>
  !isLeaving && page.document.visibilityState === 'visible'

async function calmDown(world: World): Promise<void> {
  world.journal.step('the network calms down')
  world.network.isRough = false
  world.browser.setOnline(true)
  for (const app of world.apps) if (!app.isLeaving) app.page.setVisible(true)
  await comeToRest(world)

  // A recovered draft waits for its editor, and one whose save has failed for a reason to try again.
  for (const app of world.apps) {
    for (const id of NOTE_IDS) {
      const result = app.editors.get(id)?.observer.getCurrentResult()
      if (!result) app.openEditor(id)
      else if (result.saveStatus === 'error' || conflictsWithItsOwnSave(result)) void result.save()
    }
  }
  await comeToRest(world)
  checkAtRest(world)
  world.journal.throwIfFaulty()
}

/** A page that never saw the answer to a save cannot know that the server trimmed it, and may ask the user. */
const conflictsWithItsOwnSave = ({ conflict, draft }: AutoSyncResult<Note>) =>
  !!conflict && conflict.remote.text === draft!.text.trim()

/** Whatever was wrongly left in storage would show now, or be sent again. */
async function nextVisit(world: World): Promise<void> {
  const { writesSent } = world
  world.crash(world.chance.pick(world.apps)!)
  await comeToRest(world)
  if (world.writesSent > writesSent) world.journal.fault('the next visit sent a write again')
  checkAtRest(world)
  world.journal.throwIfFaulty()
}

async function comeToRest(world: World): Promise<void> {
  const { clock, journal } = world
  const deadline = clock.now + LONGEST_WAIT
  const isBusy = ({ client, isRestored }: App) =>
    !isRestored || client.isFetching() + client.isMutating() > 0
  let quietSince = clock.now
  while (clock.now < quietSince + QUIET_TIME) {
    if (clock.now > deadline) journal.fault('it never comes to rest')
    await world.pass(50)
    if (world.apps.some(isBusy)) quietSince = clock.now
  }
}
