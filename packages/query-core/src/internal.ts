// What Freshet's other packages are built from. It is no API: any release may change it.
export * from './index'

export { autoSyncSource, remoteStateSource, type DraftSource } from './bindings/autoSyncSources'
export { isFetchingSource, isMutatingSource } from './bindings/counterSources'
export {
  autoSyncHook,
  EditableDrafts,
  remoteStateHook,
  withAssignableDraft,
  type DraftHook,
} from './bindings/editableDraft/editableSources'
export { mapQueries, queriesIn, readInputs, readKeys, type HookInputs } from './bindings/hookInputs'
export { keepingMutationSource, keepingOutboxSource } from './bindings/keepingSources'
export { keptValue } from './bindings/keptValue'
export { keyReaders } from './client/keyReaders'
export { waitForHooks } from './bindings/laggingHooks'
export { LiveResult } from './bindings/liveResult'
export { entitySource } from './bindings/entitySource'
export { outboxSource } from './bindings/outboxSource'
export { mutationSource } from './bindings/mutationSource'
export { mutationStateSource } from './bindings/mutationStateSource'
export {
  infiniteQuerySource,
  paginationSource,
  queriesSource,
  querySource,
} from './bindings/querySources'
export { FieldView, type Signal } from './bindings/fieldView'
export { ReactiveView, shapeOfDepth, type Cell, type ViewShape } from './bindings/reactiveView'
export { hydrateBoundary, noteRenderWrites, type BoundaryStates } from './bindings/renderHydration'
export {
  isOutdated,
  serverRenderedList,
  serverRenderedResult,
  type ServerRendering,
} from './bindings/serverRendering'
export type { SourceFactory, SourceMode } from './bindings/source'
export { SUSPENSE_GRACE, suspendedRendersOf } from './bindings/suspendedRenders'
export { dehydrateSettled } from './features/hydration/dehydrate'
export { hydrateSettled } from './features/hydration/hydrate'
export { areTimersFake } from './runtime/clock'
export { callGuarded } from './runtime/callbacks'
export { afterBatch } from './runtime/notifyManager'
export { isPlainObject } from './runtime/plainObject'

export { InspectionPort, type InspectedDraft, type WriteStage } from './ports/inspectionPort'
export { itemsOf, type ItemSummary } from './ports/inspectedEntities'
export type { Trace } from './features/metrics/trace'

export { entityLinkOf, tagOfItem, tagsOf, type EntityNews } from './features/entities/entityLink'
export type { KeptDraft } from './features/autosave/draftRegistry'
export { PersistencePort, type GatedFetch } from './ports/persistencePort'
export type { Creation } from './features/temporaryIds/creation'
export { temporaryIdOf } from './features/temporaryIds/creations'
export type { WriteKeeper, WriteProgress } from './features/outbox/writeKeeper'
export { abandon, endAs, revise, setRank, showFailed, showRestored } from './mutation/interventions'
export type { Course } from './mutation/course'
export type { Outcome, Participant } from './mutation/participant'
export type { AnyMutation } from './mutation/mutation'
export type { SecondTag } from './keys/key'
export type { DataUpdater } from './query/options'
export type { AnyQuery } from './query/query'
export { misuse } from './runtime/misuse'
export { allowsRetry, delayOf } from './runtime/retryLoop'

export { isWholePage, leadsToSignIn } from './features/http/interception'
export { isNotSent } from './features/http/notSent'
export { requestedWait } from './features/http/retryAfter'
