import { dehydrate, hydrate, keepPreviousData, QueryClient } from '@freshet/query-core'
import { describe, expect, test, vi } from 'vitest'
import { answer, counter } from '../support/time'
import { remote } from '../support/writes'
import type { Driver, Hooks } from './driver'
import { shown, stageFor } from './stage'

const queryKey = ['a']

/** The two ways to read one query. */
const READERS: Record<string, (hooks: Hooks, options: () => object) => () => any> = {
  'a query': ({ query }, options) => query(options),
  'a list'({ queries }, options) {
    const results = queries(() => ({ queries: [options()] }))
    return () => results()[0]
  },
}

const REMOVALS: Record<string, (client: QueryClient) => void> = {
  clear: (client) => client.clear(),
  removeQueries: (client) => client.removeQueries({ queryKey }),
}

const ARRIVALS: Record<string, (client: QueryClient) => unknown> = {
  written: (client) => client.setQueryData(queryKey, 'next'),
  fetched: (client) => client.prefetchQuery({ queryKey, queryFn: () => 'next' }),
  hydrated(client) {
    const server = new QueryClient()
    server.setQueryData(queryKey, 'next')
    hydrate(client, dehydrate(server))
  },
}

/** What a binding owes when things change under a mounted component. */
export function describeUpheavals(driver: Driver, getClient: () => QueryClient) {
  const { mount } = stageFor(driver, getClient)

  describe.each(Object.entries(READERS))('%s', (_, read) => {
    describe.each(Object.entries(REMOVALS))('after %s', (_, remove) => {
      test.each(Object.entries(ARRIVALS))(
        'goes idle, and shows data that is %s',
        async (_, bring) => {
          const queryFn = counter()
          const app = await mount((hooks) => {
            const result = read(hooks, () => ({ queryKey, queryFn }))
            return () => `${shown(result())} ${result().isFetching}`
          })
          await driver.settle(() => remove(getClient()))
          expect(await app.after(12)).toBe('loading false')
          await driver.settle(() => bring(getClient()))
          expect(await app.after(1)).toBe('next false')
          expect(queryFn).toHaveBeenCalledOnce()
          void getClient().invalidateQueries()
          expect(await app.after(12)).toBe('2 false')
        },
      )
    })

    test('that was idle when it was removed shows the next data, and fetches nothing', async () => {
      const queryFn = counter()
      const app = await mount((hooks) => {
        const results = ['a', 'b'].map((name) => read(hooks, () => ({ queryKey: [name], queryFn })))
        return () => results.map((result) => `${shown(result())} ${result().isFetching}`).join()
      })
      await app.after(11)
      void getClient().refetchQueries({ queryKey: ['b'] })
      await app.after(1)
      await driver.settle(() => getClient().clear())
      expect(await app.after(2)).toBe('1 false,2 false')
      expect(queryFn).toHaveBeenCalledTimes(3)
      for (const name of ['a', 'b']) getClient().setQueryData([name], name)
      expect(await app.after(1)).toBe('a false,b false')
    })

    test('gives a handler the present value of a field that no render has read', async () => {
      let result: any
      const app = await mount((hooks) => {
        result = read(hooks, () => ({ queryKey, queryFn: remote(), initialData: 1, staleTime: 99 }))
        return () => result().data
      })
      void getClient().refetchQueries()
      await app.after(1)
      expect(result().isFetching).toBe(true)
      await driver.settle(() => getClient().cancelQueries())
      await app.after(1)
      expect(result().isFetching).toBe(false)
    })

    test('shows nothing of the old key when select throws on the data of the new', async () => {
      const select = (id: number) => (id ? JSON.parse('{') : 'old')
      const app = await mount((hooks, id) => {
        const results = [undefined, keepPreviousData].map((placeholderData, i) =>
          read(hooks, () => ({
            queryKey: [i, id()],
            queryFn: answer(id()),
            select,
            placeholderData,
          })),
        )
        const describe = ({ isPending, isError, data }: any) => `${isError} ${isPending || data}`
        return () => results.map((each) => (each().isPending ? '' : describe(each()))).join()
      })
      expect(await app.after(11)).toBe('false old,false old')
      await app.setProp(1)
      expect(await app.after(12)).toBe('true undefined,true undefined')
    })

    test.each(['onSuccess', 'onError', 'onSettled'])('warns once of %s', async (name) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
      const app = await mount((hooks, prop) => {
        const result = read(hooks, () => ({ queryKey, queryFn: answer(prop()), [name]() {} }))
        return () => shown(result())
      })
      await app.setProp(1)
      await app.after(11)
      expect(warn.mock.calls.map(String)).toEqual([expect.stringMatching(`${name}.*QueryCache`)])
    })
  })

  if (driver.hasFixedClient) return

  test.each(['provider', 'argument'])('follows the client of its %s', async (source) => {
    const [first, second] = [getClient(), new QueryClient()]
    const options = { queryKey, queryFn: remote(), staleTime: Infinity }
    first.setQueryData(queryKey, 'first')
    second.setQueryData(queryKey, 'second')
    let save: any
    const app = await mount((hooks, prop) => {
      const client = source === 'argument' ? () => (prop() ? second : first) : undefined
      const one = hooks.query(() => options, client)
      const list = hooks.queries(() => ({ queries: [options] }), client)
      const editor = hooks.autoSync(() => ({ queryOptions: options, mutationOptions: {} }), client)
      const saving = hooks.isMutating(() => ({}), client)
      save = hooks.mutation(() => ({ mutationFn: remote() }), client)
      return () => [one().data, list()[0].data, editor().draft, saving()].join()
    })
    expect(await app.after(0)).toBe('first,first,first,0')
    await (source === 'argument' ? app.setProp(1) : app.setClient(second))
    expect(await app.after(1)).toBe('second,second,second,0')
    second.setQueryData(queryKey, 'new')
    await driver.settle(() => save().mutate())
    expect(await app.after(1)).toBe('new,new,new,1')
    expect(first.getQueryCache().getAll()[0]!.getObserversCount()).toBe(0)
  })
}
