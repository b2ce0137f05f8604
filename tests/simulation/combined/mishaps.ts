import type { Action } from './actions'
import { STORAGE_FAULTS } from './platform/storage'
import type { World } from './world'

const lengthOfSpell = ({ chance }: World) => 30 + chance.below(400)

export const changeNetwork: Action = ({ browser, chance, journal }) => {
  browser.setOnline(!browser.isOnline || chance.odds(0.4))
  journal.step(browser.isOnline ? 'online' : 'offline')
}

export const spellOf =
  (kind: 'portal' | 'serverErrors'): Action =>
  (world) => {
    const ms = lengthOfSpell(world)
    world.journal.step(`a spell of ${kind}, for ${ms} ms`)
    world.network.spellsUntil[kind] = world.clock.now + ms
  }

export const expireToken: Action = ({ journal, network }) => {
  journal.step('the token expires')
  network.isSignedIn = false
}

export const breakStorage: Action = (world) => {
  const [fault, ms] = [world.chance.pick(STORAGE_FAULTS)!, lengthOfSpell(world)]
  world.journal.step(`storage fails for ${ms} ms: ${fault}`)
  world.storage.fail(fault, world.clock.now + ms)
}

export const reload: Action = (world, app) => {
  world.journal.step(`${app.page.name} reloads`)
  void world.reload(app)
}

export const crash: Action = (world, app) => {
  world.journal.step(`${app.page.name} crashes`)
  world.crash(app)
}

/** No tab is left to remember what storage does not. */
export const crashBrowser: Action = (world) => {
  for (const app of world.apps) if (!app.isLeaving) crash(world, app)
}

export const jumpClock: Action = (world, app) => {
  const { chance } = world
  world.jumpClock(chance.pick([200, 3000, 90_000])! * chance.pick([1, -1])!)
  if (world.troubles.has('closing') && chance.odds(0.3)) reload(world, app)
}
