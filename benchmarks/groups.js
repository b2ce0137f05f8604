export const OURS = 'Freshet'
export const PEER = 'TanStack Query'

/** Each side is a suite, and what `library` stands for in it. */
const both = (suite, name = 'query-core', peerSuite = suite) => ({
  [OURS]: [suite, `@freshet/${name}`],
  [PEER]: [peerSuite, `@tanstack/${name}`],
})
const ours = (suite) => ({ [OURS]: [suite, '@freshet/query-core'] })

const SHORT = { host: 'node', warmUps: 3, repeats: 3 }
const LONG = { host: 'node', warmUps: 1, repeats: 1 }
/** For cases that warm themselves up, or that happen once in an app's life. */
const ONCE = { host: 'node', warmUps: 0, repeats: 1 }
const binding = (name, seconds, rivals) => ({
  ...SHORT,
  host: 'chromium',
  seconds,
  sides: { ...both(name, `${name}-query`), ...rivals },
})

/**
 * Each group is an export of its suites, and gives one table. It gets as many
 * processes as fit in its `seconds`, and at least three for each figure.
 */
export const GROUPS = {
  everyday: { ...SHORT, seconds: 90, sides: both('core') },
  queryLists: { ...SHORT, seconds: 10, sides: both('core') },
  more: { ...SHORT, seconds: 60, sides: both('core') },
  invalidation: { ...ONCE, seconds: 40, sides: both('core') },
  generatedKeys: { ...SHORT, seconds: 60, sides: both('core') },
  filters: { ...ONCE, seconds: 45, sides: both('core') },
  scale: { ...SHORT, seconds: 240, sides: both('core') },
  writes: { ...LONG, seconds: 60, sides: both('writes', 'query-core', 'peerWrites') },
  queue: { ...LONG, seconds: 90, sides: ours('queue') },
  entities: {
    ...ONCE,
    seconds: 90,
    sides: {
      ...ours('entities'),
      'TanStack DB': ['dbEntities', '@tanstack/db'],
      "Apollo's cache": ['apolloEntities', '@apollo/client'],
      normy: ['normyEntities', '@normy/core'],
    },
  },
  entityWrites: { ...LONG, seconds: 60, sides: both('entities', 'query-core', 'peerWrites') },
  storage: {
    ...ONCE,
    host: 'chromium',
    seconds: 60,
    sides: both('storage', 'query-core', 'peerStorage'),
  },
  live: { ...LONG, seconds: 60, sides: ours('live') },
  react: binding('react', 70, { SWR: ['swr', 'swr'] }),
  vue: binding('vue', 25),
  svelte: binding('svelte', 35),
  solid: binding('solid', 35),
}

/** The groups behind the chart and the README. */
export const HEADLINE = ['everyday', 'queryLists', 'invalidation', 'storage', 'react', 'vue']
