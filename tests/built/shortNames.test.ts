import * as core from '@freshet/query-core'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { RETIRED, SHORT_NAMES } from '../../tsup.shortNames'
import { filesIn, membersOf, RESERVED, sourceNodes } from './shortNames/reserved.js'
import { propertiesIn } from './shortNames/syntax.js'

const names = Object.keys(SHORT_NAMES)
const shortNames = Object.values(SHORT_NAMES)

/** For each reason, a name that has it: a list that came back empty would forbid nothing. */
const EXAMPLES = {
  'is in the public declarations, or those of a release': ['extendGcTime', 'fetchFailureCount'],
  "is on one of the peer's objects": ['resetState'],
  'is written as a string in the sources': ['store'],
  'is exported by an entry': ['revise'],
  'is used by a Svelte component, which the app compiles': ['trustsCache'],
  'belongs to the platform, a framework or a library': [
    'beforeunload',
    'getBuiltinModule',
    'vnode',
  ],
  'is used by a library that is bundled in': ['_children'],
  'is in a stored fixture': ['doubtful'],
  'may be stored or sent to another tab': ['whoIs', 'mayBeOvertaken', 'isOpen'],
  "may be read from another library's error": ['response'],
  'may be shown as a label in the devtools': ['Observers'],
}

test.each(Object.entries(RESERVED))('no name that the build shortens %s', (reason, list) => {
  const reserved = new Set(list())
  expect(EXAMPLES[reason].filter((name) => !reserved.has(name))).toEqual([])
  const remedy = 'Give the new use another name, or take this one out of tsup.shortNames.ts'
  expect(
    names.filter((name) => reserved.has(name)),
    remedy,
  ).toEqual([])
})

test('a short name stands for one property', () => {
  const taken = [...shortNames, ...RETIRED, ...new Set(propertiesIn(sourceNodes))]
  expect(shortNames.filter((name) => taken.indexOf(name) !== taken.lastIndexOf(name))).toEqual([])
})

test("a subclass's own short members, such as `t` or `db`, meet none of ours", () => {
  const options = { queryKey: ['a'], gcTime: Infinity }
  const client = new core.QueryClient()
  const members = [
    ...Object.values(core).map((value) => value?.prototype),
    client,
    client.getQueryCache(),
    client.getQueryCache().build(client, options),
    client.getMutationCache(),
    client.getMutationCache().build(client, options),
    new core.InfiniteQueryObserver(client, options),
    new core.MutationObserver(client, options),
    new core.QueriesObserver(client, []),
  ].flatMap(membersOf)
  const shortened = members.filter((name) => shortNames.includes(name))
  expect(shortened).toContain(SHORT_NAMES.keySnapshot)
  expect(shortened.filter((name) => /^[a-z]/.test(name))).toEqual([])
})

test('every built file has the short names', () => {
  const built = filesIn('dist', /\.c?js$/)
  const using = (name) => built.filter((path) => readFileSync(path, 'utf8').includes(`.${name}(`))
  expect(using(SHORT_NAMES.collectIfUnused)).not.toEqual([])
  expect(['collectIfUnused', 'endHydration', 'noteSent'].flatMap(using)).toEqual([])
})
