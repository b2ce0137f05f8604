import { createAsyncStoragePersister } from '@tanstack/query-async-storage-persister'
import { QueryClient } from '@tanstack/react-query'
import { PersistQueryClientProvider } from '@tanstack/react-query-persist-client'
import { addNote, Counter } from './Counter'

const persister = createAsyncStoragePersister({
  storage: localStorage,
  key: 'app',
  throttleTime: 0,
})
const client = new QueryClient()
client.setMutationDefaults(addNote.mutationKey, addNote)

export const Persisted = () => (
  <PersistQueryClientProvider
    client={client}
    persistOptions={{ persister }}
    onSuccess={() => client.resumePausedMutations()}
  >
    <Counter />
  </PersistQueryClientProvider>
)
