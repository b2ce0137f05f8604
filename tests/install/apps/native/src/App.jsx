import {
  experimental_streamedQuery,
  QueryClientProvider,
  registerMutations,
  streamedQuery,
  useMutation,
  useQuery,
} from '@freshet/react-query'
import { client } from './client'

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

const addTask = {
  mutationKey: ['addTask'],
  mutationFn: (title) => fetch('/tasks', { method: 'POST', body: title }).then(({ ok }) => ok),
  invalidates: [['tasks']],
  durable: true,
}
registerMutations(client, [addTask])

// Babel compiles this, and Hermes has no `Symbol.asyncIterator` for it to use.
async function* words() {
  for (const word of ['one', 'by', 'one']) {
    await sleep(100)
    yield word
  }
}

const streams = {
  generator: streamedQuery({ streamFn: words }),
  experimental: experimental_streamedQuery({ streamFn: words }),
  response: streamedQuery({ streamFn: () => fetch('/greeting') }),
}

function Stream({ name }) {
  const { data, error } = useQuery({
    queryKey: [name],
    queryFn: streams[name],
    staleTime: Infinity,
    retry: false,
  })
  return <text id={name} value={error?.message ?? data?.join(' ')} />
}

function Tasks() {
  const { data } = useQuery({
    queryKey: ['tasks'],
    queryFn: async ({ signal }) => {
      const response = await fetch('/tasks', { signal })
      return { titles: new Set(await response.json()), since: new Date(0) }
    },
  })
  const { mutate, status, isPaused } = useMutation(addTask)
  return (
    <>
      <text id="tasks" value={data && `${[...data.titles]} since ${data.since.getTime()}`} />
      <button id="add" value={isPaused ? 'paused' : status} onPress={mutate} />
    </>
  )
}

export const App = () => (
  <QueryClientProvider client={client}>
    <Tasks />
    {Object.keys(streams).map((name) => (
      <Stream key={name} name={name} />
    ))}
  </QueryClientProvider>
)
