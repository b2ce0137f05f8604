import { createElement } from 'react'
import useSWR, { SWRConfig, unstable_serialize } from 'swr'
import { reactCases } from './reactCases.js'
import { keyOf, taskOf, times } from './work.js'

export const react = reactCases((cached) => {
  const cache = new Map(times(cached, (i) => [unstable_serialize(keyOf(i)), { data: taskOf(i) }]))
  const value = { provider: () => cache, revalidateIfStale: false }
  return {
    Provider: ({ children }) => createElement(SWRConfig, { value }, children),
    useTask: (id) => useSWR(keyOf(id), async () => taskOf(id)).data,
    // SWR has no count of fetches, so it only does the loading.
    useIsBusy: () => false,
    end: () => cache.clear(),
  }
})
