import { isTemporaryId, type QueryClient } from '@freshet/query-core'
import { describe, expect, test } from 'vitest'
import { isDone, isOpen, OPEN, task, Task } from '../support/entities'
import { answer } from '../support/time'
import { remote } from '../support/writes'
import type { Driver } from './driver'
import { stageFor } from './stage'

/** What a binding owes to an app that has entities. */
export function describeEntities(driver: Driver, getClient: () => QueryClient) {
  const { mount } = stageFor(driver, getClient)
  const titles = (list: any) => (list.isPending ? '' : list.data.map(({ title }: any) => title))

  describe('entities', () => {
    test('a write moves its item between lists, counts and itself, and is taken back', async () => {
      const mutationFn = remote()
      let edit: any
      const app = await mount(({ query, queries, mutation, entity }) => {
        const open = query(() => ({
          queryKey: ['open'],
          queryFn: answer([task(1), task(2)]),
          entities: OPEN,
        }))
        const others = queries(() => ({
          queries: [
            { queryKey: ['done'], queryFn: answer([]), entities: Task.list({ where: isDone }) },
            { queryKey: ['count'], queryFn: answer(2), entities: [Task.count({ where: isOpen })] },
          ],
        }))
        const first = entity(Task, () => 1)
        edit = mutation(() => Task.update({ mutationFn }))
        return () =>
          [
            titles(open()),
            titles(others()[0]),
            others()[1].isPending || others()[1].data,
            first()?.done,
          ].join(' | ')
      })
      const before = 'task 1,task 2 |  | 2 | false'
      expect(await app.after(12)).toBe(before)
      await driver.settle(() => edit().mutate({ id: 1, done: true }))
      expect(await app.after(1)).toBe('task 2 | task 1 | 1 | true')
      await driver.settle(() => mutationFn.refuse(0))
      expect(await app.after(1)).toBe(before)
    })

    test('an item follows its id, temporary or not, and no other renders it', async () => {
      const client = getClient()
      const mutationFn = remote()
      await client.prefetchQuery({
        queryKey: ['open'],
        queryFn: () => [task(1), task(2)],
        entities: OPEN,
      })
      const ids: unknown[] = [1]
      let add: any
      const app = await mount(({ entity, mutation }, index) => {
        const item = entity(Task, () => ids[index()])
        add = mutation(() => Task.create({ mutationFn }))
        return () => `${item()?.title} ${isTemporaryId(item()?.id)}`
      })
      const renders = app.renders.length
      await driver.settle(() => Task.put(client, task(2, { title: 'another' })))
      expect([await app.after(1), app.renders.length]).toEqual(['task 1 false', renders])

      await driver.settle(() => add().mutate({ title: 'new', rank: 3 }))
      ids.push(client.getQueryData<any[]>(['open'])![2].id)
      await app.setProp(1)
      expect(await app.after(1)).toBe('new true')
      await driver.settle(() => mutationFn.answer(0, task(3)))
      expect(await app.after(1)).toBe('task 3 false')
      await driver.settle(() => Task.remove(client, 3))
      expect(await app.after(1)).toBe('undefined false')
    })

    test('cached data shows its pending writes from the render that first describes it', async () => {
      const client = getClient()
      client.setQueryData(['done'], [])
      await client.prefetchQuery({ queryKey: ['open'], queryFn: () => [task(1)], entities: OPEN })
      void client
        .getMutationCache()
        .build(client, Task.update({ mutationFn: remote() }))
        .execute({ id: 1, done: true })
      const app = await mount(({ query }) => {
        const done = query(() => ({
          queryKey: ['done'],
          staleTime: Infinity,
          entities: Task.list({ where: isDone }),
        }))
        return () => titles(done())
      })
      expect(new Set(app.renders)).toEqual(new Set(['task 1']))
    })
  })
}
