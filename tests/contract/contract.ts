import {
  AutoSyncObserver,
  focusManager,
  isTemporaryId,
  keepPreviousData,
  onlineManager,
  optimisticCreate,
  optimisticDelete,
  QueryClient,
  skipToken,
  streamedMutation,
  streamedQuery,
} from '@freshet/query-core'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { memoryStorage, restoredTab } from '../support/storage'
import { answer, counter, failure, sleep } from '../support/time'
import { remote, submit } from '../support/writes'
import { describeEntities } from './entities'
import { describeLiveData } from './live'
import { describeUpheavals } from './upheavals'
import type { Driver } from './driver'
import { shown, stageFor } from './stage'

const queryKey = ['a']
const task = (id: number, ms = 10) => ({
  queryKey: ['task', id],
  queryFn: answer(`task ${id}`, ms),
})

/** What every binding owes its users. */
export function describeContract(name: string, driver: Driver) {
  describe(name, () => {
    let client: QueryClient
    beforeEach(() => {
      client = new QueryClient({ defaultOptions: { queries: { retry: false } } })
    })

    const { elapse, mount } = stageFor(driver, () => client)

    test('loads, and is fetching from its first render', async () => {
      const app = await mount(({ query }) => {
        const result = query(() => task(1))
        return () => `${shown(result())} ${result().fetchStatus}`
      })
      await app.after(11)
      expect(app.renders).toEqual(['loading fetching', 'task 1 idle'])
    })

    test('retries, shows the error, and recovers on refetch', async () => {
      const queryFn = vi
        .fn(answer('data'))
        .mockImplementationOnce(failure('down'))
        .mockImplementationOnce(failure('down'))
      let result: any
      const app = await mount(({ query }) => {
        result = query(() => ({ queryKey, queryFn, retry: 1, retryDelay: 10 }))
        return () => `${shown(result())} ${result().failureCount}`
      })
      expect(await app.after(15)).toBe('loading 1')
      expect(await app.after(20)).toBe('down 2')
      void result().refetch()
      expect(await app.after(11)).toBe('data 0')
    })

    test('follows a changing key, and aborts the request that it leaves', async () => {
      const signals: AbortSignal[] = []
      const app = await mount(({ query }, id) => {
        const queryFn = ({ queryKey, signal }: any) => (signals.push(signal), answer(queryKey[0])())
        const result = query(() => ({ queryKey: [id()], queryFn, staleTime: Infinity }))
        return () => shown(result())
      })
      expect(await app.after(11)).toBe('0')
      await app.setProp(1)
      expect(await app.after(1)).toBe('loading')
      await app.setProp(0)
      expect(await app.after(0)).toBe('0')
      expect(signals.map(({ aborted }) => aborted)).toEqual([false, true])
    })

    test('keeps the previous data as a placeholder', async () => {
      const app = await mount(({ query }, id) => {
        const result = query(() => ({ ...task(id()), placeholderData: keepPreviousData }))
        return () => `${shown(result())} ${result().isPlaceholderData}`
      })
      await app.after(11)
      await app.setProp(1)
      await app.after(11)
      expect([...new Set(app.renders)]).toEqual([
        'loading false',
        'task 0 false',
        'task 0 true',
        'task 1 false',
      ])
    })

    test('starts a dependent query when its input arrives', async () => {
      const app = await mount(({ query }) => {
        const first = query(() => task(1))
        const second = query(() => {
          const { data } = first()
          return { queryKey: ['after', data], queryFn: data ? answer(`after ${data}`) : skipToken }
        })
        return () => `${shown(second())} ${second().fetchStatus}`
      })
      expect(await app.after(5)).toBe('loading idle')
      expect(await app.after(10)).toBe('loading fetching')
      expect(await app.after(10)).toBe('after task 1 idle')
    })

    test('runs a changing list of queries in parallel', async () => {
      const app = await mount(({ queries }, extra) => {
        const results = queries(() => ({
          queries: (extra() ? [3, 1] : [1, 2]).map((id) => task(id, id * 10)),
        }))
        return () => results().map(shown).join()
      })
      expect(await app.after(11)).toBe('task 1,loading')
      expect(await app.after(10)).toBe('task 1,task 2')
      await app.setProp(1)
      expect(await app.after(1)).toBe('loading,task 1')
      expect(await app.after(30)).toBe('task 3,task 1')
    })

    test('combines many results that arrive together a few times', async () => {
      const arrival = sleep(10)
      const list = Array.from({ length: 500 }, (_, id) => ({
        queryKey: [id],
        queryFn: () => arrival.then(() => 1),
      }))
      const combine = vi.fn((results: any[]) => ({
        loaded: results.filter(({ data }) => data).length,
      }))
      const app = await mount(({ queries }) => {
        const combined = queries(() => ({ queries: list, combine }))
        return () => combined().loaded
      })
      expect(await app.after(11)).toBe('500')
      expect(combine.mock.calls.length).toBeLessThanOrEqual(5)
    })

    test('adds pages at both ends', async () => {
      let result: any
      const app = await mount(({ infiniteQuery }) => {
        result = infiniteQuery(() => ({
          queryKey,
          queryFn: ({ pageParam }: any) => answer(pageParam)(),
          initialPageParam: 1,
          getNextPageParam: (page: number) => (page < 2 ? page + 1 : null),
          getPreviousPageParam: (page: number) => page - 1,
          select: ({ pages }: any) => pages.join(),
        }))
        return () => `${shown(result())} ${result().hasNextPage} ${result().isFetchingNextPage}`
      })
      expect(await app.after(11)).toBe('1 true false')
      void result().fetchNextPage()
      expect(await app.after(1)).toBe('1 true true')
      expect(await app.after(10)).toBe('1,2 false false')
      void result().fetchPreviousPage()
      expect(await app.after(11)).toBe('0,1,2 false false')
    })

    test('mutates with its newest options, and calls back in order', async () => {
      const log: string[] = []
      const callbacks = (owner: unknown, ...names: string[]) =>
        Object.fromEntries(names.map((name) => [name, () => void log.push(`${owner} ${name}`)]))
      let result: any
      const app = await mount(({ mutation }, version) => {
        result = mutation(() => ({
          mutationFn: (ok: boolean) => (ok ? answer('saved') : failure('refused'))(),
          ...callbacks(version(), 'onMutate', 'onSuccess', 'onError', 'onSettled'),
        }))
        return () => `${result().status} ${result().error?.message ?? result().data}`
      })
      await app.setProp(1)
      result().mutate(true, callbacks('call', 'onSuccess', 'onSettled'))
      expect(await app.after(1)).toBe('pending undefined')
      expect(await app.after(10)).toBe('success saved')
      expect(log).toEqual([
        '1 onMutate',
        '1 onSuccess',
        '1 onSettled',
        'call onSuccess',
        'call onSettled',
      ])

      const outcome = result().mutateAsync(false).catch(String)
      expect(await app.after(11)).toBe('error refused')
      expect(await outcome).toBe('Error: refused')
      result().reset()
      expect(await app.after(1)).toBe('idle undefined')
    })

    test('counts fetches and mutations by a changing filter, and lists mutations', async () => {
      let save: any
      const app = await mount(({ isFetching, isMutating, mutation, mutationState }, id) => {
        save = mutation(() => ({ mutationKey: ['save'], mutationFn: answer('saved') }))
        const counts = [
          isFetching(),
          isFetching(() => ({ queryKey: ['task', id()] })),
          isMutating(),
          mutationState(() => ({
            filters: { status: 'pending' },
            select: ({ state }: any) => state.variables,
          })),
        ]
        return () => JSON.stringify(counts.map((read) => read()))
      })
      for (const id of [1, 2]) void client.prefetchQuery(task(id))
      save().mutate('x')
      expect(await app.after(1)).toBe('[2,0,1,["x"]]')
      await app.setProp(1)
      expect(await app.after(1)).toBe('[2,1,1,["x"]]')
      expect(await app.after(10)).toBe('[0,0,0,[]]')
    })

    test('shows overlapping writes at once, and takes back only the one that fails', async () => {
      client.setQueryData(queryKey, 0)
      let add: any
      const app = await mount(({ query, mutation }) => {
        const total = query(() => ({ queryKey, queryFn: answer(10), staleTime: Infinity }))
        add = mutation(() => ({
          mutationFn: (by: number) => (by === 1 ? failure('refused', 10)() : sleep(20)),
          optimistic: (by: number, patch: any) => patch(queryKey, (n: number) => n + by),
          invalidates: [queryKey],
        }))
        return () => total().data
      })
      await driver.settle(() => add().mutate(1))
      expect(await app.after(0)).toBe('1')
      await driver.settle(() => add().mutate(10))
      await app.after(40)
      expect(app.renders.filter((text, i) => text !== app.renders[i - 1])).toEqual([
        '0',
        '1',
        '11',
        '10',
      ])
      expect(client.getQueryState(queryKey)).toMatchObject({ isInvalidated: false })
    })

    test('edits a list, with temporary ids and an undo', async () => {
      const deleteOnServer = answer(null)
      const writes: any = {}
      const app = await mount(({ query, mutation }) => {
        const list = query(() => ({ queryKey, initialData: [{ id: 1 }], staleTime: Infinity }))
        writes.add = mutation(() => optimisticCreate({ queryKey, mutationFn: answer({ id: 2 }) }))
        writes.remove = mutation(() =>
          optimisticDelete({
            queryKey,
            mutationFn: deleteOnServer,
            undoTimeout: 100,
            throwOnError: true,
          }),
        )
        const ids = () => list().data.map(({ id }: any) => (isTemporaryId(id) ? 'new' : id))
        return () => `${ids()} ${writes.remove().status}`
      })
      writes.add().mutate({})
      expect(await app.after(1)).toBe('1,new idle')
      writes.remove().mutate(1)
      expect(await app.after(20)).toBe('2 pending')
      expect(Object.keys(writes.remove())).not.toContain('cancel')
      writes.remove().cancel()
      expect(await app.after(100)).toBe('1,2 idle')
      expect(deleteOnServer).not.toHaveBeenCalled()
    })

    test('gives mutations that can be cancelled through the mutation state', async () => {
      let pending: any
      const app = await mount(({ mutationState }) => {
        pending = mutationState(() => ({ filters: { status: 'pending' }, select: (m: any) => m }))
        return () => pending().length
      })
      submit(client, { mutationFn: answer('saved') })
      expect(await app.after(1)).toBe('1')
      void pending()[0].cancel()
      expect(await app.after(1)).toBe('0')
    })

    test('keeps a layer, and settles it, after its component has gone', async () => {
      client.setQueryData(queryKey, 0)
      let add: any
      const app = await mount(({ mutation }) => {
        const optimistic = (_: void, patch: any) => patch(queryKey, (n: number) => n + 1)
        add = mutation(() => ({ mutationFn: failure(), optimistic }))
        return () => add().status
      })
      add().mutate()
      await app.unmount()
      expect(client.getQueryData(queryKey)).toBe(1)
      await elapse(11)
      expect(client.getQueryData(queryKey)).toBe(0)
    })

    test('turns pages, keeps the old one meanwhile, and starts afresh on a new key', async () => {
      let paged: any
      const app = await mount(({ pagination }, prop) => {
        paged = pagination(() => ({
          queryKey: ['list', prop()],
          queryFn: ({ queryKey, pageId }: any) => answer(`${queryKey[1]}.${pageId}`)(),
          getPageCount: () => 3,
        }))
        return () => `${paged().pageId} ${shown(paged())} ${paged().hasPage(3)}`
      })
      expect(await app.after(1)).toBe('1 loading false')
      expect(await app.after(10)).toBe('1 0.1 true')
      void paged().fetchPage(3)
      expect(await app.after(1)).toBe('3 0.1 true')
      expect(await app.after(10)).toBe('3 0.3 true')
      await app.setProp(1)
      expect(await app.after(11)).toBe('1 1.1 true')
      expect(client.getQueryCache().getAll()).toHaveLength(3)
    })

    test('shows a streamed query and a streamed mutation as they grow', async () => {
      async function* streamFn() {
        for (const word of ['a', 'b']) yield answer(word)()
      }
      const stream = {
        streamFn,
        reducer: (text: string, word: string) => text + word,
        initialValue: '',
      }
      let ask: any
      const app = await mount(({ query, mutation }) => {
        const story = query(() => ({ queryKey, queryFn: streamedQuery(stream) }))
        ask = mutation(() => ({ mutationFn: streamedMutation(stream) }))
        return () => `${shown(story())} ${story().fetchStatus}, ${ask().data} ${ask().status}`
      })
      ask().mutate()
      expect(await app.after(11)).toBe('a fetching, a pending')
      expect(await app.after(10)).toBe('ab idle, ab success')
    })

    test('shares a draft at once, saves it once, and saves on a new key and on unmount', async () => {
      const saves: string[] = []
      const editors: any[] = []
      const editor: Setup = ({ autoSync }, key) => {
        const note = autoSync(() => {
          const id = key()
          return {
            queryOptions: { ...task(id), staleTime: Infinity },
            mutationOptions: {
              mutationFn: (text: string) => (saves.push(`${id}: ${text}`), sleep(10)),
            },
            autoSaveOptions: { wait: 20 },
          }
        })
        editors.push(note)
        return () => `${note().draft} ${note().saveStatus} ${note().queryResult.status}`
      }
      const [first, second] = [await mount(editor), await mount(editor)]
      const type = (text: string) => driver.settle(() => editors.at(-1)().setDraft(text))
      expect(await first.after(11)).toBe('task 0 saved success')
      await type('a')
      expect([await first.after(0), await second.after(0)]).toEqual(
        Array(2).fill('a unsaved success'),
      )
      expect(await first.after(21)).toBe('a saving success')
      expect(await first.after(10)).toBe('a saved success')

      await first.unmount()
      await type('b')
      await second.setProp(1)
      expect(await second.after(11)).toBe('task 1 saved success')
      await type('c')
      await second.unmount()
      await elapse(11)
      expect(saves).toEqual(['0: a', '0: b', '1: c'])
    })

    test('tells of a recovered draft’s conflict, and saves it only when asked', async () => {
      const storage = memoryStorage()
      const mutationOptions = { mutationFn: answer(undefined) }
      const options = { queryOptions: task(0), mutationOptions }
      const closed = await restoredTab(storage)
      closed.client.setQueryData(task(0).queryKey, 'old')
      new AutoSyncObserver(closed.client, options).setDraft('mine')
      await closed.close()
      closed.client.clear()

      client = (await restoredTab(storage)).client
      let note: any
      const app = await mount(({ autoSync }) => {
        note = autoSync(() => ({ ...options, autoSaveOptions: { wait: 5 } }))
        return () => `${note().draft} ${note().saveStatus} ${JSON.stringify(note().conflict)}`
      })
      expect(await app.after(30)).toBe('mine unsaved {"remote":"task 0","base":"old"}')
      expect(mutationOptions.mutationFn).not.toHaveBeenCalled()
      await driver.settle(() => void note().save())
      expect(await app.after(11)).toBe('mine saved undefined')
    })

    test('saves a draft that has no query', async () => {
      const mutationFn = failure('down')
      let form: any
      const app = await mount(({ autoSave }) => {
        form = autoSave(() => ({ initialDraft: 1, mutationOptions: { mutationFn } }))
        return () => `${form().draft} ${form().saveStatus} ${form().error?.message}`
      })
      await driver.settle(() => form().setDraft((n: number) => n + 1))
      void form().save()
      expect(await app.after(11)).toBe('2 error down')
      await driver.settle(() => form().discard())
      expect(await app.after(0)).toBe('1 saved undefined')
    })

    test('keeps remote state, and sends the changed fields in order', async () => {
      const update = answer(undefined)
      let pair: any
      const app = await mount(({ remoteState }) => {
        pair = remoteState(() => ({ load: answer({ a: 0, b: 0 }), update }))
        return () => `${pair()[0].status} ${JSON.stringify(pair()[0].data)}`
      })
      expect(await app.after(1)).toBe('loading undefined')
      await app.after(10)
      await driver.settle(() => [{ a: 1, b: 0 }, { b: 2 }].forEach((changes) => pair()[1](changes)))
      expect(await app.after(0)).toBe('updating {"a":1,"b":2}')
      expect(await app.after(21)).toBe('success {"a":1,"b":2}')
      expect(update.mock.calls.map(([changes]: any) => changes)).toEqual([{ a: 1 }, { b: 2 }])
    })

    test('makes one request for many components, and one more on focus', async () => {
      const queryFn = counter()
      const reader: Setup = ({ query }) => {
        const result = query(() => ({ queryKey, queryFn }))
        return () => shown(result())
      }
      const apps = [await mount(reader), await mount(reader), await mount(reader)]
      await apps[0]!.after(11)
      focusManager.onFocus()
      await apps[0]!.after(11)
      expect(apps.map(({ renders }) => renders)).toEqual(apps.map(() => ['loading', '1', '2']))
    })

    test('does not update for a field that was not read', async () => {
      client.setQueryData(queryKey, { n: 1 })
      const app = await mount(({ query }) => {
        const result = query(() => ({ queryKey, queryFn: answer({ n: 1 }) }))
        return () => result().data.n
      })
      await app.after(11)
      void client.invalidateQueries()
      await app.after(11)
      client.setQueryData(queryKey, { n: 2 })
      await app.after(1)
      expect(app.renders).toEqual(['1', '2'])
    })

    describe('the outbox', () => {
      /** Shows `status pending/failed list`. `send` submits a durable write that adds to the list. */
      async function mountOutbox(options = {}) {
        const mutationFn = remote()
        const optimistic = (text: string, patch: any) =>
          patch(queryKey, (list: string[]) => [...list, text])
        let read: any, add: any
        const app = await mount(({ outbox, mutation, query }) => {
          read = outbox()
          add = mutation(() => ({ mutationFn, optimistic, durable: true, ...options }))
          const list = query(() => ({ queryKey, initialData: [], enabled: false }))
          const texts = (writes: any[]) => writes.map(({ variables }) => variables)
          return () =>
            `${read().status} ${texts(read().pending)}/${texts(read().failed)} [${list().data}]`
        })
        return {
          mutationFn,
          outbox: () => read(),
          send: (text: string) => driver.settle(() => add().mutate(text)),
          async after(change: () => unknown = () => {}) {
            await driver.settle(change)
            return app.after(1)
          },
        }
      }

      test('lists pending writes in order, until each is accepted', async () => {
        const { mutationFn, send, after } = await mountOutbox()
        expect(await after()).toBe('idle / []')
        await send('a')
        await send('b')
        expect(await after()).toBe('sending a,b/ [a,b]')
        expect(await after(() => mutationFn.answer(0))).toBe('sending b/ [a,b]')
        expect(await after(() => mutationFn.answer(1))).toBe('idle / [a,b]')
      })

      test('is offline until the network is back', async () => {
        const { mutationFn, send, after } = await mountOutbox()
        await after(() => onlineManager.setOnline(false))
        await send('a')
        expect(await after()).toBe('offline a/ [a]')
        expect(mutationFn).not.toHaveBeenCalled()
        expect(await after(() => onlineManager.setOnline(true))).toBe('sending a/ [a]')
        expect(mutationFn).toHaveBeenCalledOnce()
      })

      test('says why it is retrying, and resume cuts the wait short', async () => {
        const { mutationFn, outbox, send, after } = await mountOutbox({ retry: 1 })
        await send('a')
        expect(await after(() => mutationFn.refuse(0))).toBe('retrying a/ [a]')
        expect(outbox().error.message).toBe('refused')
        await after(() => outbox().resume())
        expect(await after(() => mutationFn.answer(1))).toBe('idle / [a]')
      })

      test('keeps a failed write, and retries it as it is or with other variables', async () => {
        const { mutationFn, outbox, send, after } = await mountOutbox()
        await send('a')
        expect(await after(() => mutationFn.refuse(0))).toBe('idle /a []')
        expect(outbox().failed[0]).toMatchObject({ attempts: 1, error: { message: 'refused' } })
        expect(await after(() => outbox().failed[0].retry())).toBe('sending a/ [a]')
        await after(() => mutationFn.refuse(1))
        expect(await after(() => outbox().failed[0].retry('b'))).toBe('sending b/ [b]')
        expect(await after(() => mutationFn.answer(2))).toBe('idle / [b]')
        const keys = mutationFn.mock.calls.map(([, context]) => context.idempotencyKey)
        expect(keys.map((key) => key === keys[0])).toEqual([true, true, false])
      })

      test('discards a failed write, and a pending one', async () => {
        const { mutationFn, outbox, send, after } = await mountOutbox()
        await send('a')
        await send('b')
        expect(await after(() => mutationFn.refuse(0))).toBe('sending b/a [b]')
        expect(await after(() => outbox().failed[0].discard())).toBe('sending b/ [b]')
        expect(await after(() => outbox().pending[0].discard())).toBe('idle / []')
      })

      test('leaves a failed write on screen with rollbackOnError: false', async () => {
        const { mutationFn, outbox, send, after } = await mountOutbox({ rollbackOnError: false })
        await send('a')
        expect(await after(() => mutationFn.refuse(0))).toBe('idle /a [a]')
        expect(await after(() => outbox().failed[0].retry('b'))).toBe('sending b/ [b]')
        expect(await after(() => mutationFn.refuse(1))).toBe('idle /b [b]')
        expect(await after(() => outbox().failed[0].discard())).toBe('idle / []')
      })

      test('updates only for a field that was read, while a handler sees the others', async () => {
        const mutationFn = remote()
        let read: any
        const app = await mount(({ outbox }) => {
          read = outbox()
          return () => read().failed.length
        })
        await driver.settle(() => submit(client, { mutationFn, durable: true }))
        await app.after(1)
        expect(read().pending).toHaveLength(1)
        await driver.settle(() => mutationFn.refuse(0))
        await app.after(1)
        expect(app.renders).toEqual(['0', '1'])
      })

      test('follows the client that it is given', async () => {
        const other = new QueryClient()
        submit(other, { mutationFn: remote(), durable: true })
        const app = await mount(({ outbox }) => {
          const [own, given] = [outbox(), outbox(other)]
          return () => `${own().status} ${given().status}`
        })
        expect(await app.after(0)).toBe('idle sending')
      })
    })

    describeUpheavals(driver, () => client)
    describeEntities(driver, () => client)
    describeLiveData(driver, () => client)

    test('leaves nothing subscribed after unmount', async () => {
      const ofCall = vi.fn()
      let save: any
      const app = await mount((hooks) => {
        save = hooks.mutation(() => ({ mutationFn: answer('saved'), gcTime: 0 }))
        const reads = [
          hooks.query(() => ({ ...task(1), refetchInterval: 20, gcTime: 0 })),
          hooks.queries(() => ({ queries: [{ ...task(2), gcTime: 0 }] })),
          hooks.isFetching(),
          hooks.isMutating(),
          hooks.mutationState(),
          hooks.outbox(),
        ]
        return () => `${save().status} ${reads.map((read) => read()).length}`
      })
      await app.after(11)
      save().mutate(undefined, { onSuccess: ofCall })
      await app.unmount()
      await elapse(50)
      const caches = [client.getQueryCache(), client.getMutationCache()]
      expect(caches.map((cache) => [cache.getAll(), cache.hasListeners()])).toEqual([
        [[], false],
        [[], false],
      ])
      expect([focusManager.hasListeners(), vi.getTimerCount(), ofCall.mock.calls]).toEqual([
        false,
        0,
        [],
      ])
    })
  })
}
