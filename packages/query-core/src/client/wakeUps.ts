import { focusManager } from '../runtime/focusManager'
import { onlineManager } from '../runtime/onlineManager'
import type { QueryClient } from './queryClient'

/** Resumes and refetches on focus and when the network returns, until the result is called. */
export function wakeOnReturn(client: QueryClient): () => void {
  // Writes go first, so that the refetches see them.
  const wake = (event: 'onFocus' | 'onOnline') => async (isBack: boolean) => {
    if (!isBack) return
    let resumed = client.resumePausedMutations()
    for (const each of client.extensions) resumed = each.holdReads?.(resumed) ?? resumed
    await resumed
    client.getQueryCache()[event]()
  }
  const stops = [focusManager.subscribe(wake('onFocus')), onlineManager.subscribe(wake('onOnline'))]
  return () => stops.forEach((stop) => stop())
}
