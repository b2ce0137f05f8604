// Plays the user's part, and prints what the screen showed and the server heard at each step.
import { create } from 'react-test-renderer'
import { setAppState } from '../device/appState'
import { disk } from '../device/asyncStorage'
import { server } from '../device/fetch'
import { logged } from '../device/globals'
import { setConnected } from '../device/netInfo'
import { App, sleep } from './App'

const screen = create(<App />)
const steps = {}

async function note(step, ms) {
  await sleep(ms)
  const shown = screen.toJSON().map(({ props }) => [props.id, props.value])
  steps[step] = { ...Object.fromEntries(shown), requests: server.requests.splice(0).sort() }
}

const add = (title) => screen.root.findByType('button').props.onPress(title)

async function firstLaunch() {
  await note('streaming', 270)
  await note('loaded', 1000)

  add('Write')
  await note('added', 1000)

  server.tasks.push('Walk')
  setAppState('background')
  await note('away', 1000)
  setAppState('active')
  await note('back', 1000)

  // As when the signal's strength changes.
  setConnected(true)
  await note('stillOnline', 1000)

  setConnected(false)
  add('Sleep')
  await note('offline', 1000)
}

async function secondLaunch() {
  setConnected(false)
  server.tasks.push('Write', 'Walk')
  await note('restored', 1000)
  setConnected(true)
  await note('reconnected', 1000)
}

const launch = Object.keys(disk).length ? secondLaunch : firstLaunch
launch()
  .catch(console.error)
  .then(() => {
    const engine = globalThis.HermesInternal.getRuntimeProperties()['OSS Release Version']
    print(JSON.stringify({ engine, steps, logged, disk }))
  })
