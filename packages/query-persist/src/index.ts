export { persistClient, type Persistence, type PersistOptions } from './persistClient'
export { PersistError, type PersistErrorCode } from './problems'
export type { KeyValueStorage } from './storage/keyValueStore'
export { syncTabs, type SyncTabsOptions } from './syncTabs'
