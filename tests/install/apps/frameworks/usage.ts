import { QueryClient } from '@freshet/query-core'
import { persistClient } from '@freshet/query-persist'
import * as react from '@freshet/react-query'
import * as lite from '@freshet/react-query/lite'
import * as v3 from '@freshet/react-query/v3'
import * as solid from '@freshet/solid-query'
import * as svelte from '@freshet/svelte-query'
import * as vue from '@freshet/vue-query'
import { typeOf } from './typeOf.js'

const client = new QueryClient()
const tasks = { queryKey: ['tasks'], queryFn: async () => ['a task'] }
const add = { mutationFn: async (title: string) => title.length }
type Tasks = string[] | undefined

typeOf(client.fetchQuery(tasks)).is<Promise<string[]>>(true)
typeOf(client.getQueryData(react.queryOptions(tasks).queryKey)).is<Tasks>(true)
persistClient(client, { name: 'app' })

typeOf(react.useQuery(tasks, client).data).is<Tasks>(true)
typeOf(react.useQueries({ queries: [tasks] })[0].data).is<Tasks>(true)
typeOf(react.useMutation(add).data).is<number | undefined>(true)
typeOf(lite.useQuery(tasks).data).is<Tasks>(true)
typeOf(lite.useMutation(add).data).is<number | undefined>(true)
typeOf(v3.useQuery('tasks', tasks.queryFn).data).is<Tasks>(true)

typeOf(vue.useQuery(tasks).data.value).is<Tasks>(true)
typeOf(vue.useMutation(add).data.value).is<number | undefined>(true)

typeOf(svelte.createQuery(() => tasks).data).is<Tasks>(true)
typeOf(svelte.createMutation(() => add).data).is<number | undefined>(true)

typeOf(solid.useQuery(() => tasks).data).is<Tasks>(true)
typeOf(solid.useMutation(() => add).data).is<number | undefined>(true)

// @ts-expect-error A key is an array.
react.useQuery({ ...tasks, queryKey: 'tasks' })
