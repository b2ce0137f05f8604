import type { QueryClient } from '@freshet/query-core'
import { useIsFetching, useOutbox, useQueries, useQuery, VueQueryPlugin } from '@freshet/vue-query'
import { createSSRApp, h, reactive, Suspense } from 'vue'
import { rowText, type Queries } from '../queries'

function row(name: string, result: any) {
  const text = rowText(name, result)
  return h('p', { id: name }, h(text.startsWith('success') ? 'b' : 'i', text))
}

export function createPage(queryClient: QueryClient, queries: Queries) {
  const Slow = {
    async setup() {
      const slow = reactive(useQuery(queries.slow))
      await slow.suspense()
      return () => row('slow', slow)
    },
  }
  return createSSRApp({
    setup() {
      const fresh = reactive(useQuery(queries.fresh))
      const stale = reactive(useQuery(queries.stale))
      const list = useQueries({ queries: [queries.early] })
      const fetching = useIsFetching()
      const { pending } = useOutbox()
      return () => [
        row('fresh', fresh),
        row('stale', stale),
        row('early', list.value[0]),
        row('fetching', fetching.value),
        row('outbox', pending.value.length),
        h(Suspense, () => h(Slow)),
      ]
    },
  }).use(VueQueryPlugin, { queryClient })
}
