/** Uses the installed packages through `load`, which is `import` or `require`, and prints what it saw. */
export async function report(load, specifiers) {
  const core = await load('@freshet/query-core')
  const seen = {}
  for (const specifier of specifiers) {
    const entry = await load(specifier)
    seen[specifier] = { names: Object.keys(entry).sort() }
    // A lite entry has a client of its own, which the Jest test tries.
    if (!entry.QueryClient?.prototype.getQueryCache) continue

    const client = new entry.QueryClient()
    const data = await client.fetchQuery({ queryKey: ['name'], queryFn: async () => specifier })
    const isOnOneCore = client.getQueryCache() instanceof core.QueryCache
    Object.assign(seen[specifier], { data, isOnOneCore })
  }
  console.log(JSON.stringify(seen))
}
