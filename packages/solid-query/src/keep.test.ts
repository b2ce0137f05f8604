import * as solid from 'solid-js'
import { beforeEach, onTestFinished } from 'vitest'
import { testKeptWrites } from '../../../tests/support/keptWrites'
import { isSolid2 } from '../../../tests/support/solid'
import { QueryClient, useMutation, useOutbox } from './index'

const storeModule = 'solid-js/store'
const { createStore, produce } = isSolid2 ? { ...solid } : await import(storeModule)
const { createMemo } = solid as any

let client: QueryClient
beforeEach(() => {
  client = new QueryClient()
})

const inRoot = <T>(create: () => T) =>
  solid.createRoot((dispose) => (onTestFinished(dispose), create()))

testKeptWrites({
  client: () => client,
  useMutation: (options) =>
    inRoot(() =>
      useMutation(
        () => options,
        () => client,
      ),
    ),
  useFailedWrites() {
    const outbox = inRoot(() => useOutbox(() => client))
    return () => outbox.failed
  },
  createState(value) {
    const [state, set] = createStore(value)
    return [state, (change) => set(isSolid2 ? change : produce(change))]
  },
  watch: (effect) => void inRoot(() => createMemo(effect)),
})
