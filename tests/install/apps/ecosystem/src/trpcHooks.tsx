import { skipToken, useQueryClient } from '@tanstack/react-query'
import { httpBatchStreamLink } from '@trpc/client'
import { createTRPCReact } from '@trpc/react-query'
import { Notes } from './Notes'
import type { Note, Router } from './router'
import { typeOf } from './typeOf'

const trpc = createTRPCReact<Router>()
const client = trpc.createClient({ links: [httpBatchStreamLink({ url: '/api/trpc' })] })

function Page() {
  const utils = trpc.useUtils()
  const [count] = trpc.count.useSuspenseQuery()
  const pages = trpc.page.useInfiniteQuery({}, { getNextPageParam: (page) => page.next })
  const listed = trpc.useQueries((t) => [t.note({ id: 1 }), t.note({ id: 0 })])
  const missing = trpc.note.useQuery({ id: 404 })
  const skipped = trpc.note.useQuery(skipToken, { select: (note) => note.text })
  const words = trpc.words.useQuery()
  const add = trpc.add.useMutation({ onSuccess: () => utils.count.invalidate() })

  typeOf(count).is<number>(true)
  typeOf(missing.data).is<Note | undefined>(true)
  typeOf(listed[0].data).is<Note | undefined>(true)
  typeOf(skipped.data).is<string | undefined>(true)
  typeOf(pages.data?.pages[0].notes).is<Note[] | undefined>(true)
  typeOf(add.variables).is<{ text: string } | undefined>(true)
  typeOf(utils.count.getData()).is<number | undefined>(true)

  return (
    <Notes
      count={count}
      pages={pages.data?.pages}
      listed={listed.map(({ data }) => data)}
      errorCode={missing.error?.data?.code}
      words={words.data}
      onMore={pages.fetchNextPage}
      onAdd={(text) => add.mutate({ text })}
    />
  )
}

export const TrpcHooks = () => (
  <trpc.Provider client={client} queryClient={useQueryClient()}>
    <Page />
  </trpc.Provider>
)
