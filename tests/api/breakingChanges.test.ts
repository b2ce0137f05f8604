import { describe, expect, test } from 'vitest'
import { breakingChanges } from './compatibility/breakingChanges.js'
import { readRelease } from './releases.js'

// The edits are made to a copy of a release, whose text never changes under them.
const released = readRelease('e25f951')
const CORE = 'query-core/dist/index-CLG_2fUg.d.ts'
const CORE_ENTRY = 'query-core/dist/index.d.ts'
const PERSIST = 'query-persist/dist/index.d.ts'
const REACT = 'react-query/dist/index-CVjhY8MJ.d.ts'
const V3 = 'react-query/dist/v3.d.ts'
const VUE = 'vue-query/dist/index.d.ts'
const DEVTOOLS = 'query-devtools/dist/options-BDY3vnCB.d.ts'

type Edit = [file: string, from: string | RegExp, to: string]

function edited(edits: Edit[]) {
  const copy = structuredClone(released)
  for (const [file, from, to] of edits) {
    const text = copy.files[file].replace(from, to)
    if (text === copy.files[file]) throw new Error(`${file} has no ${from}`)
    copy.files[file] = text
  }
  return copy
}

describe('a breaking change', () => {
  const editsByReport: Record<string, Edit> = {
    'query-persist: syncTabs was removed': [PERSIST, ', syncTabs }', ' }'],
    'query-persist: PersistError is now only a type': [
      PERSIST,
      ', PersistError,',
      ', type PersistError,',
    ],
    'query-core: QueryClient.cancelMutations was removed': [CORE, /cancelMutations\(.*/, ''],
    'query-core: QueryClient.unmount became protected': [CORE, 'unmount()', 'protected unmount()'],
    'query-core: Query.queryType became readonly': [CORE, 'queryType: "', 'readonly queryType: "'],
    'query-core: QueryOptions.maxPages was removed': [CORE, 'maxPages?: number;', ''],
    'query-core: MutationOptions.durable became required': [CORE, 'durable?:', 'durable:'],
    'query-core: QueryFilters.type no longer accepts "inactive"': [CORE, ' | "inactive"', ''],
    'query-core: QueryCacheConfig.onSuccess(query) was removed': [
      CORE,
      'onSuccess?: (data: unknown, query: UnknownQuery)',
      'onSuccess?: (data: unknown)',
    ],
    'query-persist: PersistOptions.secret is new and required': [
      PERSIST,
      'storage?:',
      'secret: string; storage?:',
    ],
    'query-persist: PersistOptions.storage.clear is new and required': [
      PERSIST,
      'getItem(',
      'clear(): void; getItem(',
    ],
    'query-devtools: DevtoolsOptions.theme no longer accepts "dark"': [DEVTOOLS, ' | "dark"', ''],
    'query-core: isTemporaryId(id) accepts string instead of unknown': [
      CORE,
      'isTemporaryId(id: unknown',
      'isTemporaryId(id: string',
    ],
    'query-core: Query.isStaleByTime(staleTime) no longer accepts "static"': [
      CORE,
      'isStaleByTime(staleTime?: StaleTime',
      'isStaleByTime(staleTime?: number',
    ],
    'query-core: QueryCache.findAll(filters) became required': [
      CORE,
      'findAll(filters?: QueryFilters',
      'findAll(filters: QueryFilters',
    ],
    'query-core: hashKey(queryKey) accepts unknown[] instead of readonly unknown[]': [
      CORE,
      'hashKey(queryKey: QueryKey | MutationKey',
      'hashKey(queryKey: unknown[]',
    ],
    'query-core: DefinedInfiniteQueryObserverResult.isFetchedAfterMount was removed': [
      CORE,
      'isFetchedAfterMount: boolean;',
      '',
    ],
    'query-core: AutoSaveResult.hasUnsavedChanges became optional': [
      CORE,
      'hasUnsavedChanges:',
      'hasUnsavedChanges?:',
    ],
    'query-core: AutoSaveResult.saveStatus may now give "lost"': [
      CORE,
      'SaveStatus = ',
      'SaveStatus = "lost" | ',
    ],
    'query-core: Mutation.execute() gives unknown instead of TData': [
      CORE,
      'execute(variables: TVariables): Promise<TData>',
      'execute(variables: TVariables): Promise<unknown>',
    ],
    'query-core: serializeState() may now give undefined': [
      CORE,
      'DehydratedState): string',
      'DehydratedState): string | undefined',
    ],
    'query-core: isCancelledError no longer narrows to CancelledError': [
      CORE,
      'value is CancelledError',
      'boolean',
    ],
    'query-core: QueryClient.getQueriesData<TQueryFilters> was removed': [
      CORE,
      /getQueriesData<.*TQueryFilters\)/,
      'getQueriesData<TQueryFnData = unknown>(filters: QueryFilters<any>)',
    ],
    'query-core: mergeThreeWay<T> accepts object instead of unknown': [
      CORE,
      'mergeThreeWay<T>',
      'mergeThreeWay<T extends object>',
    ],
    'query-core: InfiniteData<TPageParam> lost its default': [
      CORE,
      'InfiniteData<TData, TPageParam = unknown>',
      'InfiniteData<TData, TPageParam>',
    ],
    'react-query: useIsFetching(queryClient) was removed': [
      REACT,
      /(useIsFetching\(.*), queryClient\?: QueryClient/,
      '$1',
    ],
    'react-query/v3: useIsFetching lost overload 2': [
      V3,
      /declare function useIsFetching\(queryKey.*/,
      '',
    ],
    'vue-query: useIsMutating().value gives string instead of number': [
      VUE,
      /(function useIsMutating.*)Ref<number>/,
      '$1Ref<string>',
    ],
  }
  const current = edited(Object.values(editsByReport))
  delete current.entries['@freshet/query-devtools/solid']
  const reports = breakingChanges(released, current)

  test.each([...Object.keys(editsByReport), 'query-devtools/solid was removed'])(
    'is reported: %s',
    (report) => {
      expect(reports).toContain(`@freshet/${report}`)
    },
  )
})

test('additions and refactorings are not reported', () => {
  const additions: Edit[] = [
    [PERSIST, 'export {', 'export declare function added(): void; export {'],
    [PERSIST, 'PersistErrorCode = ', 'PersistErrorCode = "added" | '],
    [PERSIST, 'stop(): void;', 'stop(reason?: string): void; added(): void;'],
    [DEVTOOLS, 'theme?: ', 'added?: boolean; theme?: "added" | '],
    [CORE, 'maxPages?: number;', 'maxPages?: number | "all"; added?: boolean;'],
    [CORE, 'isFetchedAfterMount: boolean;', '$& addedToResult: number;'],
    [CORE, 'fetchFailureCount: number;', '$& addedToState: number;'],
    [CORE, 'readonly idempotencyKey: string;', '$& addedToContext: number;'],
    [CORE, 'interface BaseContext<TQueryKey> {', '$& addedToContext: number;'],
    [CORE, 'query: UnknownQuery) => void', 'query: UnknownQuery, added: number) => void'],
    [CORE, 'unmount(): void;', 'unmount(added?: boolean): void; added(): void;'],
    [CORE, 'hashKey(queryKey: QueryKey | MutationKey', 'hashKey(queryKey: QueryKey | string'],
    [CORE, 'RemoteStateOptions<TData extends object>', 'RemoteStateOptions<TData, TAdded = never>'],
    [CORE, 'declare function isTemporaryId', '$&(a: 1, b: 2): 3; $&'],
    [CORE, 'type NotifyEventType = ', '$& "cleared" | '],
    [CORE, 'type QueryCacheNotifyEvent = ', '$& { type: "cleared" } | '],
    [CORE, 'type QueryAction<TData, TError> = ', '$& { type: "added"; data: TData } | '],
  ]
  const refactorings: Edit[] = [
    [
      CORE,
      /declare class QueryClient \{\s+#private;(\s+constructor.*)([^]*?)( query<[^]*?)( invalidateQueries<)/,
      `declare abstract class Reading { #private; protected constructor(); $2 }
       declare class Fetching extends Reading { #private; $3 }
       declare class QueryClient extends Fetching { #private; $1 $4`,
    ],
    [CORE, 'function dehydrate(client: QueryClient', 'function dehydrate(client: Reading'],
    [CORE, /(getQueryData<.*\): )TInferredQueryFnData/, '$1NoInfer<TInferredQueryFnData>'],
    [CORE, /(fetchQuery<.*Promise)<TData>/, '$1<NoInfer<TData>>'],
    [VUE, /(function useQuery<.*ReturnType)<TData/g, '$1<NoInfer<TData>'],
    [CORE, /\bTOnMutateResult\b/g, 'TPrepared'],
    [CORE, /\bQueryResultFields\b/g, 'CommonFields'],
    [PERSIST, /interface Identity \{[^}]*\}/, 'import { Identity } from "./identity.js";'],
    [CORE_ENTRY, /$/, 'export type Added = string;'],
  ]
  const current = edited([...additions, ...refactorings])
  current.files['query-persist/dist/identity.d.ts'] =
    'export type Identity = { name: string; owner?: string | number | null }'
  current.entries['@freshet/query-persist/added'] = PERSIST
  expect(breakingChanges(released, current)).toEqual([])
})

test('an import that leads nowhere is an error, as it would hide changes', () => {
  const current = edited([[PERSIST, '@freshet/query-core', '@freshet/gone']])
  expect(() => breakingChanges(released, current)).toThrow('cannot import @freshet/gone')
})
