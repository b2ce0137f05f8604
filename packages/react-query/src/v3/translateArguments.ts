// Version 3's arguments in the main entry's terms. What is in those terms already passes unchanged.

const isKey = (value: unknown): boolean => typeof value === 'string' || Array.isArray(value)

export const toKey = (key: unknown): any => (typeof key === 'string' ? [key] : key)

/** Adds only the fields that have a value, so that none hides a default. */
function withDefined(base: object, fields: Record<string, unknown>): any {
  const defined = Object.entries(fields).filter(([, value]) => value !== undefined)
  return { ...base, ...Object.fromEntries(defined) }
}

/** The options of a query or a mutation, or the defaults for either. */
export function toOptions(options: any = {}): any {
  if (options._defaulted) return options
  const { queryKey, mutationKey, cacheTime, useErrorBoundary, isDataEqual } = options
  return withDefined(options, {
    queryKey: toKey(queryKey),
    mutationKey: toKey(mutationKey),
    gcTime: cacheTime,
    throwOnError: useErrorBoundary,
    structuralSharing:
      isDataEqual &&
      ((old: unknown, next: unknown) => (isDataEqual(old, next) && old !== undefined ? old : next)),
  })
}

export function toDefaultOptions(defaults: any = {}): any {
  const { queries, mutations } = defaults
  return withDefined(defaults, {
    queries: queries && toOptions(queries),
    mutations: mutations && toOptions(mutations),
  })
}

/** From `(key?, function?, options?)`. */
export function readOptions(kind: 'query' | 'mutation', args: any[]): any {
  const [key, ...afterKey] = isKey(args[0]) ? args : [undefined, ...args]
  const takesFunction =
    typeof afterKey[0] === 'function' || (afterKey[0] === undefined && afterKey.length > 1)
  const [fn, options] = takesFunction ? afterKey : [undefined, afterKey[0]]
  return toOptions(withDefined(options, { [`${kind}Key`]: key, [`${kind}Fn`]: fn }))
}

const typeOf = (active: boolean, inactive: boolean): 'all' | 'active' | 'inactive' | 'none' =>
  active ? (inactive ? 'all' : 'active') : inactive ? 'inactive' : 'none'

/** From `(key?, filters?, …)`: the filters, and then the arguments after them. */
export function readFilters(args: any[]): [filters: any, ...rest: any[]] {
  const [given = {}, ...rest] = isKey(args[0])
    ? [{ ...args[1], queryKey: args[0] }, ...args.slice(2)]
    : args
  const { active, inactive, fetching, refetchActive, refetchInactive, predicate, ...filters } =
    given
  const type =
    (active ?? inactive) === undefined
      ? undefined
      : typeOf(active ?? !inactive, inactive ?? !active)
  const meetsRest = (query: any): boolean =>
    type !== 'none' &&
    (fetching === undefined || fetching === (query.state.fetchStatus !== 'idle')) &&
    (!predicate || predicate(query))

  const translated = withDefined(filters, {
    queryKey: toKey(filters.queryKey),
    type: type === 'none' ? undefined : type,
    predicate: type === 'none' || fetching !== undefined ? meetsRest : predicate,
    refetchType:
      (type ?? refetchActive ?? refetchInactive) === undefined
        ? undefined
        : typeOf(refetchActive ?? active ?? true, !!refetchInactive),
  })
  return [translated, ...rest]
}

export function readMutationFilters([first, second]: any[]): any {
  const { fetching, predicate, ...filters } =
    (isKey(first) ? { ...second, mutationKey: first } : first) ?? {}
  const meetsRest = (mutation: any): boolean =>
    fetching === (mutation.state.status === 'pending') && (!predicate || predicate(mutation))
  return withDefined(filters, {
    mutationKey: toKey(filters.mutationKey),
    predicate: fetching === undefined ? predicate : meetsRest,
  })
}

/** Version 3 makes the first attempt whatever the network's state. */
export const withNetworkMode = (options: any): any => ({ networkMode: 'offlineFirst', ...options })

/** In version 3, `false` also means that there is no further page. */
export function withPageParams(options: any): any {
  const adapt = (getParam?: (page: unknown, pages: unknown[]) => unknown): unknown =>
    getParam &&
    ((page: unknown, pages: unknown[]) => {
      const param = getParam(page, pages)
      return param === false ? undefined : param
    })
  return withDefined(options, {
    getNextPageParam: adapt(options.getNextPageParam),
    getPreviousPageParam: adapt(options.getPreviousPageParam),
  })
}
