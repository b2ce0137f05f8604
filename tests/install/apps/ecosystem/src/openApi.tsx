import { useQueries, useQueryClient } from '@tanstack/react-query'
import createFetchClient from 'openapi-fetch'
import createClient from 'openapi-react-query'
import { Notes } from './Notes'
import type { Note } from './router'
import type { Paths } from './schema'
import { typeOf } from './typeOf'

const api = createClient(createFetchClient<Paths>({ baseUrl: '/api' }))
const byId = (id: number) => ({ params: { path: { id } } })

export function OpenApi() {
  const queryClient = useQueryClient()
  const count = api.useSuspenseQuery('get', '/count')
  const pages = api.useInfiniteQuery(
    'get',
    '/notes',
    {},
    { initialPageParam: 0, getNextPageParam: (page) => page.next },
  )
  const listed = useQueries({
    queries: [1, 0].map((id) => api.queryOptions('get', '/notes/{id}', byId(id))),
  })
  const missing = api.useQuery('get', '/notes/{id}', byId(404))
  const add = api.useMutation('post', '/notes', {
    onSuccess: () => queryClient.invalidateQueries(api.queryOptions('get', '/count')),
  })

  typeOf(count.data).is<number>(true)
  typeOf(missing.data).is<Note | undefined>(true)
  typeOf(missing.error).is<{ code: string } | null>(true)
  typeOf(listed[0].data).is<Note | undefined>(true)
  typeOf(pages.data?.pages[0].notes).is<Note[] | undefined>(true)
  typeOf(add.data).is<Note | undefined>(true)

  return (
    <Notes
      count={count.data}
      pages={pages.data?.pages}
      listed={listed.map(({ data }) => data)}
      errorCode={missing.error?.code}
      onMore={pages.fetchNextPage}
      onAdd={(text) => add.mutate({ body: { text } })}
    />
  )
}
