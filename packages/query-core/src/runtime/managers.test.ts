import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { pass } from '../../../../tests/support/time'
import { watch } from '../../../../tests/support/writes'
import { defaultScheduler, focusManager, notifyManager, onlineManager, QueryClient } from '../index'

describe('notifyManager', () => {
  test('delivers a batch together, on a zero timeout, through the wrappers', async () => {
    const log: unknown[] = []
    const around = (name: string) => (callback: () => void) => (log.push(name), callback())
    notifyManager.setBatchNotifyFunction(around('batch'))
    notifyManager.setNotifyFunction(around('one'))
    onTestFinished(() => {
      notifyManager.setBatchNotifyFunction((callback) => callback())
      notifyManager.setNotifyFunction((callback) => callback())
    })
    const tell = notifyManager.batchCalls((n: number) => log.push(n))
    notifyManager.batch(() => [1, 2].forEach((n) => tell(n)))
    await Promise.resolve()
    expect(log).toEqual([])
    await pass(0)
    expect(log).toEqual(['batch', 'one', 1, 'one', 2])
  })

  test('takes another scheduler, and delivers even when the batch throws', () => {
    notifyManager.setScheduler((flush) => flush())
    onTestFinished(() => notifyManager.setScheduler(defaultScheduler))
    const told = vi.fn()
    const failing = () => {
      notifyManager.schedule(told)
      expect(told).not.toHaveBeenCalled()
      throw new Error('in batch')
    }
    expect(() => notifyManager.batch(failing)).toThrow('in batch')
    expect(told).toHaveBeenCalledOnce()
  })

  test('carries on after a fake clock has dropped its timer', async () => {
    const told = vi.fn()
    notifyManager.schedule(() => {})
    vi.clearAllTimers()
    notifyManager.schedule(told)
    await pass(0)
    expect(told).toHaveBeenCalledOnce()
  })
})

test('onlineManager follows the window, only while it has subscribers', () => {
  const listener = vi.fn()
  const unsubscribe = onlineManager.subscribe(listener)
  for (const type of ['offline', 'offline', 'online']) window.dispatchEvent(new Event(type))
  unsubscribe()
  window.dispatchEvent(new Event('offline'))
  expect(listener.mock.calls).toEqual([[false], [true]])
  expect(onlineManager.isOnline()).toBe(true)
})

test('focusManager follows visibility, an override, or a listener of the app’s own', () => {
  const listener = vi.fn()
  const unsubscribe = focusManager.subscribe(listener)
  vi.spyOn(document, 'visibilityState', 'get').mockReturnValue('hidden')
  window.dispatchEvent(new Event('visibilitychange'))
  focusManager.setFocused(true)
  const teardown = vi.fn()
  focusManager.setEventListener((report) => (report(false), teardown))
  window.dispatchEvent(new Event('visibilitychange'))
  unsubscribe()
  expect(listener.mock.calls).toEqual([[false], [true], [false]])
  expect(teardown).toHaveBeenCalledOnce()
})

test('a page that was opened offline refetches when the network returns', async () => {
  const client = new QueryClient()
  client.mount()
  onTestFinished(() => client.unmount())
  const queryFn = vi.fn().mockRejectedValueOnce(new Error('no network')).mockResolvedValue('data')
  const { seen } = watch(client, { queryKey: ['a'], queryFn })
  await pass()
  onlineManager.setOnline(true)
  await pass()
  expect(seen).toEqual([])
  window.dispatchEvent(new Event('online'))
  await pass()
  expect(seen).toEqual(['data'])
})
