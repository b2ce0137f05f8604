import { QueryDevtools } from '@freshet/query-devtools/vue'
import {
  QueryClient,
  queryOptions,
  useMutation,
  useQueries,
  useQuery,
  VueQueryPlugin,
} from '@freshet/vue-query'
import { computed, createApp, defineComponent, h, ref, version } from 'vue'
import { typeOf } from './typeOf'

const getWord = (id: number): Promise<string> => fetch(`/api/${id}`).then((answer) => answer.text())
const wordQuery = (id: number) => ({ queryKey: ['word', id], queryFn: () => getWord(id) })

const Words = defineComponent(() => {
  const id = ref(0)
  const { data } = useQuery(
    queryOptions({ queryKey: ['word', id], queryFn: () => getWord(id.value) }),
  )
  const pair = useQueries({ queries: computed(() => [id.value, id.value + 1].map(wordQuery)) })
  const shout = useMutation({
    mutationFn: () => fetch('/api/shout', { method: 'POST' }).then(({ status }) => status),
    invalidates: [['word']],
  })
  typeOf(data.value).is<string | undefined>(true)
  typeOf(pair.value[0].data).is<string | undefined>(true)
  typeOf(shout.data.value).is<number | undefined>(true)

  return () => [
    h('p', [version.slice(0, 3), data.value, ...pair.value.map(({ data }) => data)].join(' ')),
    h('button', { onClick: () => id.value++ }, 'Next'),
    h('button', { onClick: () => shout.mutate() }, 'Shout'),
    h('button', { onClick: () => app.unmount() }, 'Close'),
    h(QueryDevtools),
  ]
})

const queryClient = new QueryClient()
const app = createApp(Words).use(VueQueryPlugin, { queryClient })
app.mount('main')
Object.assign(window, { queryClient })
