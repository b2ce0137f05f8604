import { expect, test, vi } from 'vitest'
import { pass } from '../../../../tests/support/time'
import { requestLocalLock } from './lockManager'
import { Locks } from './locks'

test('a lock is taken from a silent holder where signals have no reason', async () => {
  vi.stubGlobal('navigator', {})
  vi.spyOn(AbortController.prototype, 'abort').mockImplementation(function () {
    Object.defineProperties(this.signal, { aborted: { value: true }, reason: { value: undefined } })
    this.signal.dispatchEvent(new Event('abort'))
  })
  await requestLocalLock('app:queue', {})
  const locks = new Locks('app:', () => {})
  const acquired = locks.acquire('queue')
  await pass(4000)
  expect(await acquired).toBeTypeOf('function')
  locks.close()
})
