// A case sets its work up, and returns `{ run, end? }`. Only `run` is timed. What it returns must be
// the same for every library. A case may instead return `{ measure }`, which gives its own figure.

export const keyOf = (i) => ['team', Math.floor(i / 100), 'task', i, { view: 'full' }]

export const taskOf = (id, version = 0) => ({ id, title: `Task ${id}`, version, tags: ['a', 'b'] })

export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))

export const sumOver = (count, get) => {
  let total = 0
  for (let i = 0; i < count; i++) total += get(i)
  return total
}

export function filledClient({ QueryClient }, count, key = keyOf) {
  const client = new QueryClient()
  for (let i = 0; i < count; i++) client.setQueryData(key(i), taskOf(i))
  return client
}

export const freshQuery = (i, key = keyOf) => ({
  queryKey: key(i),
  queryFn: async () => taskOf(i),
  staleTime: 600_000,
})

export async function until(holds) {
  while (!holds()) await new Promise((resolve) => setTimeout(resolve))
}

/** Waits for a task of its own, as a network's answer does, without a timer's least delay. */
export const nextTask = () =>
  new Promise((resolve) => {
    if (globalThis.setImmediate) return setImmediate(resolve)
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = resolve
    port2.postMessage(null)
  })
