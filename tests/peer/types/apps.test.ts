import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import typescript6 from 'typescript'
import typescript54 from 'typescript-5.4'
import typescript59 from 'typescript-5.9'
import { describe, expect, test } from 'vitest'
import { compile, toFreshet } from './compile.js'
import { WITH_NO_INFER } from './describeType.js'
import { differences, REFUSED } from './differences'

const folder = join(import.meta.dirname, 'apps')
const pathOf = (app: string) => join(folder, app).replaceAll('\\', '/')
const apps = readdirSync(folder).filter((name) => name !== 'shop.ts')

// `Register` changes types for every file in a program.
const programs = [apps.filter((app) => app !== 'registered.ts'), ['registered.ts']]

const listed = (app: string): Record<string, string> =>
  Object.assign({}, ...Object.values(differences).map((byApp) => byApp[app]))

/** Makes a function that tells what the compiler made of an app on each library. */
function onBoth(ts: unknown, options = {}) {
  const compiled = new Map()
  return (app: string) => {
    const program = programs.find((each) => each.includes(app))!
    if (!compiled.has(program)) {
      const on = (edit: (text: string) => string) => compile(ts, program.map(pathOf), edit, options)
      compiled.set(program, [on((text) => text), on(toFreshet)])
    }
    const [peer, ours] = compiled.get(program).map((inspect) => inspect(pathOf(app)))
    return { peer, ours }
  }
}

/** The errors by place. An unlisted one keeps its message, for the report. */
const errorsIn = (app: string, errors: Map<string, string>) =>
  [...errors].map(([place, message]) => [place, listed(app)[place] === REFUSED ? REFUSED : message])

describe.each([
  ['5.4', typescript54],
  ['5.9', typescript59],
  ['6', typescript6],
])('on TypeScript %s', (_, ts) => {
  const inspect = onBoth(ts)

  test.each(apps)('%s compiles and infers as on the peer, but for what is listed', (app) => {
    const { peer, ours } = inspect(app)
    expect(peer.errors, 'The app must be right for the peer').toEqual(new Map())
    expect(peer.types.size).toBeGreaterThan(20)

    const inferred = [...ours.types].filter(
      ([place, type]) => ![type, type + WITH_NO_INFER].includes(peer.types.get(place)),
    )
    const found = Object.fromEntries([...errorsIn(app, ours.errors), ...inferred])
    const onPeer = inferred
      .filter(([place, type]) => listed(app)[place] !== type)
      .map(([place]) => `On the peer, ${place} is ${peer.types.get(place)}\n`)
    expect(found, onPeer.join('')).toEqual(listed(app))
  })
})

describe('with the strictest options', () => {
  const inspect = onBoth(typescript6, {
    exactOptionalPropertyTypes: true,
    noUncheckedIndexedAccess: true,
    noPropertyAccessFromIndexSignature: true,
  })

  test.each(apps)('%s has no error that it lacks on the peer, but for what is listed', (app) => {
    const { peer, ours } = inspect(app)
    const unlisted = errorsIn(app, ours.errors).filter(
      ([place, message]) => message !== listed(app)[place] && !peer.errors.has(place),
    )
    expect(unlisted).toEqual([])
  })
})
