import { expect, test, vi } from 'vitest'
import { answer, pass } from '../../../../tests/support/time'
import { MutationObserver, MutationStateObserver, QueryClient } from '../index'

function setUp() {
  const client = new QueryClient()
  const start = (name: string, variables: string) =>
    void new MutationObserver<string, Error, string>(client, {
      mutationKey: [name],
      mutationFn: answer('done'),
    }).mutate(variables)
  const pending = (name: string) => ({
    filters: { mutationKey: [name], status: 'pending' as const },
    select: (mutation: any) => mutation.state.variables,
  })
  return { client, start, pending }
}

test('tells its listeners the result only when that changes, until they leave', async () => {
  const { client, start, pending } = setUp()
  start('save', 'a')
  const observer = new MutationStateObserver(client, pending('save'))
  const listener = vi.fn()
  const stop = observer.subscribe(listener)
  const first = observer.getCurrentResult()
  start('other', 'x')
  await pass(5)
  expect(observer.getCurrentResult()).toBe(first)
  start('save', 'b')
  await pass(20)
  stop()
  start('save', 'c')
  expect(listener.mock.calls).toEqual([[['a', 'b']], [['b']], [[]]])
  expect(observer.getCurrentResult()).toEqual(['c'])
})

test('setOptions tells of a different result, and not of an equal one', () => {
  const { client, start, pending } = setUp()
  start('save', 'a')
  start('other', 'x')
  const observer = new MutationStateObserver(client, pending('save'))
  const listener = vi.fn()
  observer.subscribe(listener)
  observer.setOptions(pending('save'))
  observer.setOptions(pending('other'))
  expect(listener.mock.calls).toEqual([[['x']]])
})

test('gives the state of every mutation by default', async () => {
  const { client, start } = setUp()
  start('save', 'a')
  await pass(10)
  expect(new MutationStateObserver(client).getCurrentResult()).toMatchObject([
    { status: 'success', data: 'done', variables: 'a' },
  ])
})
