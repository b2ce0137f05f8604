/* global expect, jest, test */
test.each(process.env.ENTRIES.split(' '))('%s is found', (entry) => {
  // Svelte is only ESM, so its binding can be found but not loaded.
  if (entry.includes('svelte')) expect(require.resolve(entry)).toMatch(/\.cjs$/)
  else expect(Object.keys(jest.requireActual(entry))).not.toEqual([])
})

test('every entry shares one core, and the lite entries another', () => {
  const lite = jest.requireActual('@freshet/query-core/lite')
  const client = new (jest.requireActual('@freshet/react-query/lite').QueryClient)()
  expect(client).toBeInstanceOf(lite.QueryClient)
  expect(client.setQueryData(['a'], 1)).toBe(1)

  const { QueryCache } = jest.requireActual('@freshet/query-core/internal')
  for (const name of ['query-core', 'react-query', 'react-query/v3', 'vue-query', 'solid-query']) {
    const { QueryClient } = jest.requireActual(`@freshet/${name}`)
    expect(new QueryClient().getQueryCache()).toBeInstanceOf(QueryCache)
  }
})
