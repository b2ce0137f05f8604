import { persistClient } from '@freshet/query-persist'
import { storageCases } from './storageCases.js'

export const storage = storageCases(async (client, name) => {
  const { restored, flush, stop } = persistClient(client, { name })
  await restored
  return { save: flush, stop }
})
