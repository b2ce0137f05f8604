// Only compiled: as it is, and with `/lite` taken out of its imports.
import { PaginationObserver, QueryObserver } from '@freshet/query-core/lite'
import type * as core from '@freshet/query-core/lite'
import {
  QueryClient,
  QueryClientProvider,
  useMutation,
  usePagination,
  useQuery,
  useQueryClient,
} from '@freshet/react-query/lite'
import type * as react from '@freshet/react-query/lite'
import { typeOf } from '../install/apps/frameworks/typeOf'

interface Task {
  id: number
  title: string
}
declare const getTask: (id: number) => Promise<Task>
declare const getPage: (at: number | string) => Promise<{ count: number; next?: string }>

const config: core.QueryClientConfig = { defaultOptions: { queries: { staleTime: 1, retry: 2 } } }
const client = new QueryClient(config)
const props: react.QueryClientProviderProps = { client }
export const app = <QueryClientProvider {...props}>text</QueryClientProvider>

export async function withTheClient() {
  const queryKey: core.QueryKey = ['task', 1]
  const prefetch: core.FetchQueryOptions<Task> = { queryKey, queryFn: () => getTask(1), gcTime: 1 }
  await client.prefetchQuery(prefetch)
  await client.prefetchQuery({ queryKey: [1], queryFn: ({ queryKey }) => getTask(queryKey[0]!) })
  typeOf(client.getQueryData<Task>(queryKey)).is<Task | undefined>(true)
  const renamed = client.setQueryData<Task>(queryKey, (task) => task && { ...task, title: '' })
  typeOf(renamed).is<Task | undefined>(true)
  await client.invalidateQueries({ queryKey })
  await client.invalidateQueries()
  client.mount()
  client.unmount()
  client.clear()

  const options: core.QueryObserverOptions<Task> = { queryKey, queryFn: () => getTask(1) }
  const observer = new QueryObserver(client, options)
  observer.setOptions({ ...options, enabled: false })
  observer.subscribe((result: core.QueryObserverResult<Task>) => result.data?.title)()
  typeOf((await observer.refetch()).data).is<Task | undefined>(true)

  const pages = new PaginationObserver(client, {
    queryKey,
    queryFn: ({ pageId }: core.PageContext) => getPage(pageId),
    getPageCount: (page) => page.count,
  })
  typeOf((await pages.fetchPage(2)).data?.count).is<number | undefined>(true)
}

export function useQueries(id: number, known?: Task) {
  typeOf(useQueryClient()).is<QueryClient>(true)
  const task = useQuery({
    queryKey: ['task', id] as const,
    queryFn: ({ queryKey }) => getTask(queryKey[1]),
    enabled: id > 0,
    initialData: known,
    ...{ staleTime: 1, gcTime: 1, retry: false, retryDelay: 1 },
    ...{ refetchInterval: 1, refetchOnWindowFocus: false },
  })
  typeOf(task.data).is<Task | undefined>(true)
  if (task.isSuccess) typeOf(task.data).is<Task>(true)
  if (task.status === 'error') typeOf(task.error).is<core.DefaultError>(true)
  if (!task.isPending && !task.isError) typeOf(task.data).is<Task>(true)
  typeOf(task.isLoading || task.isFetching || task.fetchStatus === 'paused').is<boolean>(true)

  const queryFn = (_context: core.QueryFunctionContext) => getTask(1)
  const seeded = useQuery({ queryKey: [], queryFn, initialData: { id, title: '' } })
  typeOf(seeded.data.title).is<string>(true)
  const list = useQuery({ queryKey: [], queryFn: async () => [await getTask(1)], initialData: [] })
  typeOf(list.data).is<Task[]>(true)
  const options: react.UseQueryOptions<Task, RangeError> = { queryKey: [], queryFn }
  void client.prefetchQuery(options)
  const typed: react.UseQueryResult<Task, RangeError> = useQuery<Task, RangeError>(options)
  const defined: react.DefinedUseQueryResult<Task> = seeded

  const pages = usePagination({
    queryKey: ['tasks'],
    queryFn: ({ pageParam }) => getPage(pageParam),
    initialPageParam: '',
    getNextPageParam: (page) => page.next,
  })
  if (pages.isSuccess) typeOf(pages.data.count).is<number>(true)
  typeOf(pages.hasPage(pages.pages.length + pages.pageId) && pages.isPlaceholderData).is<boolean>(
    true,
  )
  return [typed, defined]
}

export async function useMutations() {
  const save = useMutation({
    mutationFn: getTask,
    onSuccess: (task, id) => client.setQueryData(['task', id], task),
    onError: (error, id) => console.log(error.message, id.toFixed()),
    onSettled: (task, error, id) => console.log(task?.title, error?.message, id.toFixed()),
  })
  save.mutate(1)
  typeOf(await save.mutateAsync(1)).is<Task>(true)
  if (save.isSuccess) typeOf(save.data).is<Task>(true)
  if (save.isPending) typeOf(save.variables).is<number>(true)
  if (save.isError) typeOf(save.error).is<Error>(true)
  save.reset()

  const options: react.UseMutationOptions<Task> = { mutationFn: () => getTask(1) }
  const plain: react.UseMutationResult<Task, Error, void> = useMutation(options)
  plain.mutate()
}
