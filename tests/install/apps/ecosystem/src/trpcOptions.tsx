import {
  skipToken,
  useInfiniteQuery,
  useMutation,
  useQueries,
  useQuery,
  useQueryClient,
  useSuspenseQuery,
} from '@tanstack/react-query'
import { createTRPCClient, httpBatchStreamLink } from '@trpc/client'
import { createTRPCContext } from '@trpc/tanstack-react-query'
import { Notes } from './Notes'
import type { Note, Router } from './router'
import { typeOf } from './typeOf'

const { TRPCProvider, useTRPC } = createTRPCContext<Router>()
const client = createTRPCClient<Router>({ links: [httpBatchStreamLink({ url: '/api/trpc' })] })

function Page() {
  const trpc = useTRPC()
  const queryClient = useQueryClient()
  const count = useSuspenseQuery(trpc.count.queryOptions())
  const pages = useInfiniteQuery(
    trpc.page.infiniteQueryOptions({}, { getNextPageParam: (page) => page.next }),
  )
  const listed = useQueries({ queries: [1, 0].map((id) => trpc.note.queryOptions({ id })) })
  const missing = useQuery(trpc.note.queryOptions({ id: 404 }))
  const skipped = useQuery(trpc.note.queryOptions(skipToken, { select: (note) => note.text }))
  const words = useQuery(trpc.words.queryOptions())
  const add = useMutation(
    trpc.add.mutationOptions({
      onSuccess: () => queryClient.invalidateQueries(trpc.count.queryFilter()),
    }),
  )

  typeOf(count.data).is<number>(true)
  typeOf(missing.data).is<Note | undefined>(true)
  typeOf(listed[0].data).is<Note | undefined>(true)
  typeOf(skipped.data).is<string | undefined>(true)
  typeOf(pages.data?.pages[0].notes).is<Note[] | undefined>(true)
  typeOf(add.variables).is<{ text: string } | undefined>(true)
  typeOf(queryClient.getQueryData(trpc.count.queryKey())).is<number | undefined>(true)

  return (
    <Notes
      count={count.data}
      pages={pages.data?.pages}
      listed={listed.map(({ data }) => data)}
      errorCode={missing.error?.data?.code}
      words={words.data}
      onMore={pages.fetchNextPage}
      onAdd={(text) => add.mutate({ text })}
    />
  )
}

export const TrpcOptions = () => (
  <TRPCProvider trpcClient={client} queryClient={useQueryClient()}>
    <Page />
  </TRPCProvider>
)
