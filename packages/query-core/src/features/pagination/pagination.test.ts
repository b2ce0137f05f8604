import { beforeEach, expect, test, vi } from 'vitest'
import { answer, pass } from '../../../../../tests/support/time'
import { watch } from '../../../../../tests/support/writes'
import { PaginationObserver, QueryClient } from '../../index'

let client: QueryClient
let nextOf: Record<string, string | undefined>
const queryFn = vi.fn(({ pageParam }: any) =>
  answer({ name: pageParam, next: nextOf[pageParam] })(),
)

beforeEach(() => {
  client = new QueryClient()
  nextOf = { a: 'b', b: 'c' }
  queryFn.mockClear()
})

const base = { queryKey: ['list'], queryFn }
const numbered = { ...base, getPageCount: () => 4 }
const cursors = { ...base, initialPageParam: 'a', getNextPageParam: (page: any) => page.next }
const asked = () => queryFn.mock.calls.map(([{ pageParam }]) => pageParam)

async function loaded(options: object) {
  const { observer } = watch(client, options, PaginationObserver)
  await pass(10)
  const turnTo = async (pageId: number) => {
    const turned = observer.fetchPage(pageId)
    await pass(10)
    return turned
  }
  return { observer, turnTo }
}

test('numbered pages are cached one by one, and the old one stays while the next loads', async () => {
  const { observer, turnTo } = await loaded(numbered)
  void observer.fetchPage(3)
  expect(observer.getCurrentResult()).toMatchObject({
    pageId: 3,
    pages: [1, 2, 3, 4],
    data: { name: 1 },
    isPlaceholderData: true,
  })
  expect(await turnTo(3)).toMatchObject({ data: { name: 3 }, isPlaceholderData: false })
  expect(await turnTo(1)).toMatchObject({ data: { name: 1 } })
  expect([asked(), client.getQueryData(['list', { page: 3 }])]).toEqual([[1, 3], { name: 3 }])
})

test('cursor pages become known one at a time', async () => {
  const { observer, turnTo } = await loaded({ ...cursors, select: (page: any) => page.name })
  expect(await turnTo(3)).toMatchObject({ pageId: 1, pages: [1, 2] })
  await turnTo(2)
  expect(await turnTo(3)).toMatchObject({ pageId: 3, pages: [1, 2, 3], data: 'c' })
  expect(await turnTo(1)).toMatchObject({ pages: [1, 2, 3], data: 'a' })
  expect([0, 1, 3, 4].map(observer.getCurrentResult().hasPage)).toEqual([false, true, true, false])
})

test('a cursor that has changed drops the pages that followed from the old one', async () => {
  const { observer, turnTo } = await loaded(cursors)
  for (const pageId of [2, 3, 1]) await turnTo(pageId)
  nextOf.a = 'x'
  void client.invalidateQueries({ queryKey: ['list'] })
  await pass(10)
  expect(observer.getCurrentResult().pages).toEqual([1, 2])
  expect((await turnTo(2)).data).toEqual({ name: 'x' })
})

test('the next page is prefetched once, and again after an invalidation', async () => {
  const options = { ...numbered, initialPageId: 3, prefetchNextPage: true, staleTime: 0 }
  const { observer } = await loaded(options)
  await pass(10)
  observer.setOptions(options)
  expect(asked()).toEqual([3, 4])
  void client.invalidateQueries()
  await pass(20)
  expect(asked()).toEqual([3, 4, 3, 4])
  void observer.fetchPage(4)
  expect(observer.getCurrentResult()).toMatchObject({ data: { name: 4 }, isPlaceholderData: false })
})

test('a slow page that was left does not replace the one that was turned to', async () => {
  const { observer, turnTo } = await loaded(numbered)
  queryFn.mockImplementationOnce(answer({ name: 2, next: undefined }, 100))
  void observer.fetchPage(2)
  await turnTo(4)
  await pass(100)
  expect(observer.getCurrentResult()).toMatchObject({ pageId: 4, data: { name: 4 } })
})

test('a page that fails can be left, or tried again', async () => {
  const { turnTo } = await loaded(numbered)
  queryFn.mockRejectedValueOnce(new Error('down'))
  expect(await turnTo(2)).toMatchObject({ status: 'error', pages: [1, 2, 3, 4] })
  expect(await turnTo(9)).toMatchObject({ pageId: 2 })
  expect(await turnTo(2)).toMatchObject({ status: 'success' })
})

test('an observer with no listeners loads the page that it is asked for', async () => {
  const turned = new PaginationObserver(client, numbered).fetchPage(2)
  await pass(10)
  expect(await turned).toMatchObject({ data: { name: 2 }, pages: [1, 2, 3, 4] })
})

test('mistakes are named', () => {
  expect(() => new PaginationObserver(client, base as any)).toThrow('needs getPageCount')
  expect(() => new PaginationObserver(client, numbered).fetchPage('2' as any)).toThrow('not "2"')
})

test('a new key does not show the old key’s page', async () => {
  const { observer } = await loaded(numbered)
  observer.setOptions({ ...numbered, queryKey: ['another user'] })
  expect(observer.getCurrentResult()).toMatchObject({ status: 'pending', data: undefined })
})
