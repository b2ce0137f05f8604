import type * as Freshet from '@freshet/react-query'
import { Suspense, useEffect, useState, useTransition, type ReactNode } from 'react'
import { ErrorBoundary } from '../support/react'
import { answer, counter, failure, sleep } from '../support/time'

export interface Stage {
  lib: typeof Freshet
  client: Freshet.QueryClient
  /** Records a render, or anything else whose order matters. */
  log: (...values: unknown[]) => null
  /** Runs an action that many milliseconds into the scenario. */
  at: (ms: number, action: () => unknown) => void
  /** A number that goes up by one at each of the given times. */
  useTicks: (...times: number[]) => number
}

type Scenario = (stage: Stage) => () => ReactNode

const queryKey = ['a']
const all = (result: object) => ({ ...result })
const task = (id: number, ms = 10) => ({ queryKey: ['task', id], queryFn: answer({ id }, ms) })
const paged = {
  queryKey,
  queryFn: ({ pageParam }: { pageParam: number }) => answer(pageParam)(),
  initialPageParam: 0,
  getNextPageParam: (page: number) => (page < 2 ? page + 1 : undefined),
  getPreviousPageParam: (page: number) => page - 1,
}
const clickButton = () => document.querySelector('button')?.click()

/** One component that reads every field of a query, through a life of refetches and writes. */
const wholeLife =
  (options: (tick: number, stage: Stage) => object): Scenario =>
  (stage) => {
    const { lib, client, log, at, useTicks } = stage
    const queryFn = counter()
    at(52, () => client.invalidateQueries())
    at(66, () => client.setQueriesData({}, 99))
    at(75, () => lib.focusManager.onFocus())
    at(90, () => client.resetQueries())
    return () => log(all(lib.useQuery({ queryKey, queryFn, ...options(useTicks(23, 37), stage) })))
  }

/** A query under the boundaries, where the error's button resets them. */
const underBoundaries = ({ lib, log }: Stage, Inner: () => ReactNode) => {
  const Fallback = () => log('fallback')
  return () => (
    <lib.QueryErrorResetBoundary>
      {({ reset }) => (
        <ErrorBoundary onReset={reset}>
          <Suspense fallback={<Fallback />}>
            <Inner />
          </Suspense>
        </ErrorBoundary>
      )}
    </lib.QueryErrorResetBoundary>
  )
}

const failsAtFirst = (times: number) => {
  let calls = 0
  return () => (++calls <= times ? failure() : answer('data'))()
}

export const scenarios: Record<string, Scenario> = {
  'a plain query': wholeLife(() => ({})),
  'a changing key': wholeLife((tick) => ({ queryKey: ['a', tick] })),
  'a key that comes back': wholeLife((tick) => ({ queryKey: ['a', tick % 2], staleTime: 30 })),
  'previous data as placeholder': wholeLife((tick, { lib }) => ({
    queryKey: ['a', tick],
    placeholderData: lib.keepPreviousData,
  })),
  'a placeholder under select': wholeLife((tick) => ({
    queryKey: ['a', tick],
    placeholderData: () => 0,
    select: (n: number) => [n],
  })),
  'becoming enabled': wholeLife((tick) => ({ enabled: tick === 1 })),
  'becoming unsubscribed': wholeLife((tick) => ({ subscribed: tick !== 1 })),
  'becoming subscribed': wholeLife((tick) => ({ subscribed: tick > 0 })),
  'initial data going stale': wholeLife(() => ({ initialData: 0, staleTime: 17 })),
  'a changing select': wholeLife((tick) => ({ select: (n: number) => n + tick })),
  'listed fields': wholeLife(() => ({ notifyOnChangeProps: ['data'] })),
  polling: wholeLife(() => ({ refetchInterval: 19 })),
  retries: wholeLife(() => ({ queryFn: failure('failed', 3), retry: 2, retryDelay: 4 })),
  'an instant answer': wholeLife((tick) => ({ queryKey: ['a', tick], queryFn: () => tick })),

  'reading only data': ({ lib, client, log, at }) => {
    at(20, () => client.invalidateQueries())
    at(40, () => client.setQueryData(queryKey, { n: 2 }))
    return () => log(lib.useQuery({ queryKey, queryFn: answer({ n: 1 }) }).data)
  },
  'refetch, awaited before setting state': ({ lib, log }) => {
    const queryFn = counter()
    return () => {
      const [done, setDone] = useState(false)
      const { data, isFetching, refetch } = lib.useQuery({ queryKey, queryFn })
      useEffect(() => {
        const timer = setTimeout(async () => {
          await refetch()
          setDone(true)
        }, 20)
        return () => clearTimeout(timer)
      }, [refetch])
      return log(data, isFetching, done)
    }
  },
  'going offline and back': ({ lib, client, log, at }) => {
    at(15, () => lib.onlineManager.setOnline(false))
    at(20, () => client.invalidateQueries())
    at(30, () => lib.onlineManager.setOnline(true))
    const queryFn = counter()
    return () => log(all(lib.useQuery({ queryKey, queryFn })))
  },
  'dependent queries':
    ({ lib, log }) =>
    () => {
      const first = lib.useQuery(task(1))
      const second = lib.useQuery({
        queryKey: ['next', first.data?.id],
        queryFn: first.data ? answer('b') : lib.skipToken,
      })
      return log(first.status, second.status, second.fetchStatus)
    },
  'a late second reader, under a spinner': ({ lib, log, useTicks }) => {
    const queryFn = counter()
    const Reader = ({ name }: { name: string }) =>
      log(name, all(lib.useQuery({ queryKey, queryFn })))
    const Spinner = () =>
      log('spinner', lib.useIsFetching(), lib.useIsFetching({ queryKey: ['other'] }))
    return () => (
      <>
        <Spinner />
        <Reader name="first" />
        {useTicks(20, 50) === 1 && <Reader name="second" />}
      </>
    )
  },
  'restoring, then fetching': ({ lib, log, useTicks }) => {
    const One = () => log('one', all(lib.useQuery(task(1))))
    const List = () => log('list', lib.useQueries({ queries: [task(2)] }).map(all))
    const Reader = () => [<One key="one" />, <List key="list" />]
    return () => (
      <lib.IsRestoringProvider value={!useTicks(20)}>
        <Reader />
      </lib.IsRestoringProvider>
    )
  },
  'pages in both directions': ({ lib, client, log, at }) => {
    let latest: Freshet.UseInfiniteQueryResult
    at(15, () => latest.fetchNextPage())
    at(30, () => latest.fetchPreviousPage())
    at(45, () => client.invalidateQueries())
    return () => log(all((latest = lib.useInfiniteQuery({ ...paged, maxPages: 3 }))))
  },
  'a list that grows, turns and shrinks':
    ({ lib, log, useTicks }) =>
    () => {
      const ids = [[1, 2], [1, 2, 3], [3, 2, 1], [2]][useTicks(30, 60, 80)]!
      return log(lib.useQueries({ queries: ids.map((id) => task(id, id * 7)) }).map(all))
    },
  'a list of which only data is read': ({ lib, client, log, at, useTicks }) => {
    at(60, () => client.invalidateQueries())
    return () => {
      const queries = [task(1), task(2 + useTicks(30), 20)]
      return log(lib.useQueries({ queries }).map(({ data }) => data))
    }
  },
  'an inline combine': ({ lib, client, log, at, useTicks }) => {
    at(60, () => client.invalidateQueries())
    return () =>
      log(
        lib.useQueries({
          queries: [task(1), task(2, 20), task(3 + useTicks(40), 5)],
          combine: (results) => ({ isPending: results.some((result) => result.isPending) }),
        }),
      )
  },
  'a combine that a new key leaves unchanged':
    ({ lib, log, useTicks }) =>
    () =>
      log(
        lib.useQueries({
          queries: [task(1), task(2 + useTicks(40), 20)],
          combine: (results) => results.some(({ data }) => data),
        }),
      ),
  'a combine whose function changes': ({ lib, client, log, at, useTicks }) => {
    at(60, () => client.invalidateQueries())
    return () => {
      const tick = useTicks(40)
      return log(
        lib.useQueries({ queries: [task(1)], combine: ([result]) => [tick, { ...result }.data] }),
      )
    }
  },
  'a combine that returns functions':
    ({ lib, log, useTicks }) =>
    () =>
      log(
        useTicks(40),
        lib.useQueries({
          queries: [task(1), task(2, 20)],
          combine: (results) => ({ data: results.map(({ data }) => data), refetch: () => {} }),
        }),
      ),
  'a stable combine over changing keys': ({ lib, log, useTicks }) => {
    const combine = (results: Freshet.UseQueryResult[]) => (
      log('combine'),
      results.map(({ data }) => data)
    )
    return () =>
      log(
        lib.useQueries({
          queries: [[], [task(1)], [task(1), task(2)], []][useTicks(10, 40, 70)]!,
          combine,
        }),
      )
  },
  'a stable combine': ({ lib, client, log, at, useTicks }) => {
    const combine = (results: Freshet.UseQueryResult[]) => (
      log('combine'),
      results.map(({ data }) => data)
    )
    at(60, () => client.setQueryData(['task', 1], 'written'))
    return () => log(useTicks(40), lib.useQueries({ queries: [task(1), task(2, 20)], combine }))
  },
  'mutations that succeed, fail and reset': ({ lib, log, at }) => {
    let latest: Freshet.UseMutationResult<number, Error, number>
    at(5, () => latest.mutate(1))
    at(25, () => latest.mutateAsync(-1).catch(() => log('rejected')))
    at(45, () => latest.reset())
    const mutationFn = (n: number) => (n > 0 ? answer(n) : failure())()
    return () => log((latest = lib.useMutation({ mutationFn, onMutate: () => 'context' })))
  },
  'a mutation that awaits its invalidation': ({ lib, client, log, at }) => {
    let mutate: () => void
    at(20, () => mutate())
    const queryFn = counter()
    return () => {
      const { data } = lib.useQuery({ queryKey, queryFn })
      const mutation = lib.useMutation({
        mutationFn: answer('saved'),
        onSettled: () => client.invalidateQueries(),
      })
      mutate = mutation.mutate
      return log(data, mutation.status)
    }
  },
  'an optimistic update that is rolled back': ({ lib, client, log, at }) => {
    let mutate: () => void
    at(20, () => mutate())
    return () => {
      const { data } = lib.useQuery({ queryKey, queryFn: answer('server') })
      const mutation = lib.useMutation({
        mutationFn: failure(),
        onMutate: async () => {
          await client.cancelQueries({ queryKey })
          const before = client.getQueryData(queryKey)
          client.setQueryData(queryKey, 'optimistic')
          return before
        },
        onError: (_error, _variables, before) => client.setQueryData(queryKey, before),
      })
      mutate = mutation.mutate
      return log(data, mutation.status)
    }
  },
  'mutation counters': ({ lib, client, log, at }) => {
    for (const n of [1, 2]) {
      at(n * 5, () =>
        new lib.MutationObserver(client, {
          mutationKey: ['m', n],
          mutationFn: answer(n, 20),
        }).mutate(),
      )
    }
    const Count = () =>
      log('count', lib.useIsMutating(), lib.useIsMutating({ mutationKey: ['m', 2] }))
    const States = () =>
      log('states', lib.useMutationState({ select: ({ state }) => state.status }))
    return () => [<Count key="count" />, <States key="states" />]
  },
  'suspense, with a changing key': (stage) => {
    const Inner = ({ id }: { id: number }) => stage.log(all(stage.lib.useSuspenseQuery(task(id))))
    const Fallback = () => stage.log('fallback')
    stage.at(80, () => stage.client.invalidateQueries())
    return () => (
      <Suspense fallback={<Fallback />}>
        <Inner id={stage.useTicks(40)} />
      </Suspense>
    )
  },
  'suspense, in a transition': (stage) =>
    underBoundaries(stage, () => {
      const [id, setId] = useState(0)
      const [isPending, start] = useTransition()
      useEffect(() => void sleep(20).then(() => start(() => setId(1))), [])
      return stage.log(isPending, stage.lib.useSuspenseQuery(task(id)).data)
    }),
  'suspense, failing twice and then reset': (stage) => {
    const queryFn = failsAtFirst(2)
    for (const ms of [30, 60]) stage.at(ms, clickButton)
    return underBoundaries(stage, () =>
      stage.log(stage.lib.useSuspenseQuery({ queryKey, queryFn, retry: false }).data),
    )
  },
  'suspense, over a list': (stage) => {
    stage.at(50, () => stage.client.resetQueries())
    return underBoundaries(stage, () =>
      stage.log(
        stage.lib.useSuspenseQueries({
          queries: [task(1), task(2, 20)],
          combine: (results) => results.map(({ data }) => data.id),
        }),
      ),
    )
  },
  'suspense, over prefetched pages': (stage) => {
    const Page = underBoundaries(stage, () =>
      stage.log(all(stage.lib.useSuspenseInfiniteQuery(paged))),
    )
    return () => (stage.lib.usePrefetchInfiniteQuery({ ...paged, pages: 2 }), (<Page />))
  },
  'suspense, ended by a write': (stage) => {
    stage.at(10, () => stage.client.setQueryData(['task', 1], 'written'))
    return underBoundaries(stage, () => stage.log(all(stage.lib.useSuspenseQuery(task(1, 50)))))
  },
  'suspense, over a stream': (stage) => {
    async function* streamFn() {
      for (const chunk of [1, 2, 3]) yield answer(chunk)()
    }
    const queryFn = stage.lib.experimental_streamedQuery({ streamFn })
    return underBoundaries(stage, () =>
      stage.log(stage.lib.useSuspenseQuery({ queryKey, queryFn }).data),
    )
  },
  'suspense, cancelled and removed': (stage) => {
    stage.at(5, () => stage.client.cancelQueries())
    stage.at(12, () => stage.client.removeQueries())
    return underBoundaries(stage, () => stage.log(stage.lib.useSuspenseQuery(task(1, 20)).data))
  },
  'suspense, with a refetch that fails': (stage) => {
    let calls = 0
    const queryFn = () => (calls++ ? failure() : answer('data'))()
    stage.at(30, () => stage.client.invalidateQueries())
    return underBoundaries(stage, () =>
      stage.log(all(stage.lib.useSuspenseQuery({ queryKey, queryFn, retry: false }))),
    )
  },
  'suspense, moving to a key that fails': (stage) =>
    underBoundaries(stage, () => {
      const tick = stage.useTicks(30)
      const queryFn = tick ? failure() : answer('data')
      return stage.log(stage.lib.useSuspenseQuery({ queryKey: [tick], queryFn, retry: false }).data)
    }),
  'suspense, over a list that fails and is reset': (stage) => {
    const queries = [task(1), { queryKey, queryFn: failsAtFirst(1), retry: false }]
    stage.at(40, clickButton)
    return underBoundaries(stage, () =>
      stage.log(stage.lib.useSuspenseQueries({ queries }).map(({ status }) => status)),
    )
  },
  'a prefetch that fails, and a reset': (stage) => {
    const options = { queryKey, queryFn: failsAtFirst(1) }
    const Page = underBoundaries(stage, () => stage.log(stage.lib.useSuspenseQuery(options).data))
    stage.at(40, clickButton)
    return () => (stage.log(stage.useTicks(30)), stage.lib.usePrefetchQuery(options), (<Page />))
  },
  'throwOnError in a list': (stage) => {
    const queries = [
      task(1, 5),
      { queryKey, queryFn: failsAtFirst(1), retry: false, throwOnError: true },
    ]
    stage.at(40, clickButton)
    return underBoundaries(stage, () =>
      stage.log(stage.lib.useQueries({ queries }).map(({ status }) => status)),
    )
  },
  'throwOnError, reset while disabled': (stage) => {
    const queryFn = failsAtFirst(1)
    stage.at(5, () => stage.client.prefetchQuery({ queryKey, queryFn }))
    stage.at(40, clickButton)
    return underBoundaries(stage, () => {
      const enabled = stage.useTicks(30) > 0
      return stage.log(
        stage.lib.useQuery({ queryKey, queryFn, enabled, throwOnError: true }).status,
      )
    })
  },
  'throwOnError, remounted with no reset': (stage) => {
    const queryFn = failsAtFirst(1)
    const Page = underBoundaries(stage, () =>
      stage.log(stage.lib.useQuery({ queryKey, queryFn, retry: false, throwOnError: true }).status),
    )
    return () => <Page key={stage.useTicks(30)} />
  },
  'a query that is removed, with no gcTime': (stage) => {
    stage.at(20, () => stage.client.removeQueries())
    return wholeLife(() => ({ gcTime: 0 }))(stage)
  },
  'a list that becomes enabled, then unsubscribed': ({ lib, client, log, at, useTicks }) => {
    at(70, () => client.setQueryData(['task', 1], 'written'))
    return () => {
      const tick = useTicks(20, 50)
      return log(
        lib
          .useQueries({ queries: [{ ...task(1), enabled: tick > 0 }], subscribed: tick < 2 })
          .map(all),
      )
    }
  },
  'a select that throws on a placeholder, and across keys':
    ({ lib, log, useTicks }) =>
    () => {
      const tick = useTicks(20, 50)
      const select = ({ id }: { id: number }) => (id === 1 ? JSON.parse('') : id)
      const { status, data, isPlaceholderData } = lib.useQuery({
        ...task(tick),
        select,
        placeholderData: lib.keepPreviousData,
      })
      // Beside the error, the peer shows the data of the old key.
      return log(status, status === 'error' || data, isPlaceholderData)
    },
  'a write during mount': ({ lib, client, log }) => {
    const Writer = () => (useEffect(() => void client.setQueryData(queryKey, 'written'), []), null)
    return () => (log(all(lib.useQuery({ queryKey, enabled: false }))), (<Writer />))
  },
  'a mutation started on mount':
    ({ lib, log }) =>
    () => {
      const { mutate, status } = lib.useMutation({ mutationFn: answer(1) })
      useEffect(() => mutate(undefined, { onSuccess: () => log('called back') }), [mutate])
      return log(status, lib.useIsMutating())
    },
  'hydration of a pending query': (stage) => {
    const server = new stage.lib.QueryClient()
    void server.prefetchQuery({ queryKey, queryFn: answer('server') })
    const state = stage.lib.dehydrate(server, { shouldDehydrateQuery: () => true })
    const Page = underBoundaries(stage, () =>
      stage.log(all(stage.lib.useSuspenseQuery({ queryKey, queryFn: answer('client') }))),
    )
    return () => (
      <stage.lib.HydrationBoundary state={state}>
        <Page />
      </stage.lib.HydrationBoundary>
    )
  },
  'throwOnError, and a reset': (stage) => {
    const queryFn = failsAtFirst(1)
    stage.at(30, clickButton)
    return underBoundaries(stage, () =>
      stage.log(stage.lib.useQuery({ queryKey, queryFn, retry: false, throwOnError: true }).status),
    )
  },
  'a throwOnError that declines, on a remount': ({ lib, log, useTicks }) => {
    const queryFn = failsAtFirst(1)
    const Inner = () =>
      log(lib.useQuery({ queryKey, queryFn, retry: false, throwOnError: () => false }).status)
    return () => <Inner key={useTicks(30)} />
  },
  'a select that throws for a while': ({ lib, client, log, at }) => {
    const select = (n: number) => {
      if (n === 2) throw new Error('no twos')
      return n
    }
    for (const n of [2, 3]) at(n * 10, () => client.setQueryData(queryKey, n))
    return () => {
      const { status, data, error } = lib.useQuery({ queryKey, queryFn: answer(1), select })
      return log(status, data, error)
    }
  },
  'hydration, and then newer state': ({ lib, log, useTicks }) => {
    const states = [0, 1].map((n) => {
      const server = new lib.QueryClient()
      server.setQueryData(queryKey, `server ${n}`, { updatedAt: Date.now() + n * 30 })
      return lib.dehydrate(server)
    })
    const Reader = () =>
      log(all(lib.useQuery({ queryKey, queryFn: answer('client'), staleTime: 1000 })))
    return () => (
      <lib.HydrationBoundary state={states[useTicks(30)]}>
        <Reader />
      </lib.HydrationBoundary>
    )
  },
}
