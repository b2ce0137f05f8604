import { onlineManager } from '@freshet/query-core'
import { expect, vi } from 'vitest'
import { chanceFrom } from '../chance'
import { testSchedules } from '../schedules'
import { actionsOf } from './actions'
import { checkEnd, checkScreens } from './oracle'
import { World } from './world'

const STEPS = 90

const realSetImmediate = setImmediate

/** Quicker than `advanceTimersByTimeAsync`, which waits for a real timer. */
async function pass(ms: number) {
  await new Promise((resolve) => realSetImmediate(resolve))
  vi.advanceTimersByTime(ms)
  await new Promise((resolve) => realSetImmediate(resolve))
}

async function runSchedule(seed: number) {
  const chance = chanceFrom(seed)
  const world = new World(chance)
  const actions = actionsOf(world, chance).flatMap(([weight, act]) =>
    Array<typeof act>(weight).fill(act),
  )
  const reportError = vi.fn()
  vi.stubGlobal('reportError', reportError)
  const journal: unknown[] = []
  let checked = 0

  async function step(act: () => unknown) {
    const line = act()
    if (!line) return
    journal.push(JSON.stringify(line))
    await pass(10)
    checked += checkScreens(world)
  }

  async function drain() {
    onlineManager.setOnline(true)
    await pass(100)
    for (let left = 2000; world.messages.length || world.pending.length; left--) {
      expect(left, 'the requests never end').toBeGreaterThan(0)
      await step(() => (world.deliver(), 'deliver'))
    }
  }

  world.client.mount()
  try {
    for (const view of world.views) if (chance.odds(0.6)) world.mount(view)
    await drain()
    for (let i = 0; i < STEPS; i++) await step(chance.pick(actions)!)
    await drain()
    checkEnd(world)
    expect(reportError).not.toHaveBeenCalled()
    expect(checked).toBeGreaterThan(STEPS / 2)
  } catch (error) {
    const steps = journal
      .join('\n')
      .replace(/("deliver"\n)+/g, (all) => `deliver x${all.length / 10}\n`)
    throw Object.assign(error as Error, {
      message: `Seed ${seed}: ${(error as Error).message}\n${steps}`,
    })
  } finally {
    onlineManager.setOnline(true)
    world.client.unmount()
    world.client.clear()
  }
}

testSchedules('every view shows the server with the pending writes', runSchedule, { runs: 50 })
