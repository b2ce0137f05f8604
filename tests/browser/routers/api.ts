async function get(path: string) {
  const response = await fetch(`/api/${path}`)
  if (!response.ok) throw new Error(`Could not load ${path}`)
  return response.text()
}

export const clientConfig = { defaultOptions: { queries: { retry: false } } }

/** Stale at once, so that each visit refetches it. */
export const summaryQuery = { queryKey: ['summary'], queryFn: () => get('summary') }

/** Its function reads the route when it is called, as apps often write it. */
export const taskQuery = (getId: () => unknown) => ({
  queryKey: ['task', getId()],
  queryFn: () => get(`tasks/${getId()}`),
  staleTime: Infinity,
})

export const LINKS = [
  { name: 'Home', path: '/' },
  ...['1', '2', '3'].map((id) => ({ name: `Task ${id}`, path: `/tasks/${id}` })),
]
