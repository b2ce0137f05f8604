import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import {
  persistQueryClientRestore,
  persistQueryClientSave,
} from '@tanstack/query-persist-client-core'
import { openDB } from 'idb'
import { storageCases } from './storageCases.js'

export const storage = storageCases(async (queryClient, name) => {
  const database = await openDB(name, 1, { upgrade: (opened) => opened.createObjectStore('items') })
  const persister = createAsyncStoragePersister({
    throttleTime: 0,
    storage: {
      getItem: (key) => database.get('items', key),
      setItem: (key, text) => database.put('items', text, key),
      removeItem: (key) => database.delete('items', key),
    },
  })
  await persistQueryClientRestore({ queryClient, persister })
  return {
    save: () => persistQueryClientSave({ queryClient, persister }),
    stop: () => database.close(),
  }
})
