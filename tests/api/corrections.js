/**
 * What the comparison with a release reports although it was changed on purpose. Each entry has the
 * reports that it accounts for. tests/types and tests/peer/types hold the calls that must compile.
 */
export const corrections = {
  e25f951: {
    "Autosave's mutation takes `any` where the data is `unknown`, and otherwise the data.": [
      /: AutoSyncOptions\.mutationOptions\.\w+\(\w+\) gives Saved<NoInfer<TData>> instead of TData$/,
    ],
    'A persister is given no page parameter, and so need not hand one on.': [
      /\.persister\(queryFn\)\(context\)( gives PersisterContext|\.\w+ became optional)/,
    ],
    'In a list, the `initialData` of declared options makes `data` defined.': [
      /Queries.* gives (TInitial|Known<QueryListTypes<T>\["queryFnData"\], never>) .*instead of .*(TReturned|TInitial)$/,
      // The overload with an optional `combine` has the reports above, so the first is shown instead.
      /svelte-query: createQueries\(options\)\.combine became required/,
    ],
    "Solid's options helpers type `reconcile` by the data, and no longer as `any`.": [
      /QueryOptionsHelper\(options\)( accepts ForData<|\.initialData became required)/,
      /solid-query: \w+Options\(options\)\.reconcile\(\w*\) .* instead of any$/,
    ],
    "An entry of Vue's `useQueries` is a conditional type, which takes all that `useQuery` does.": [
      /vue-query: (UseQueriesOptions|useQueries\(options\)\.queries\[0\])[ .]/,
    ],
    "Vue's prefetch takes a ref for `pages` too, and the comparison then picks the wrong member of a union.":
      [/vue-query: UsePrefetchInfiniteQueryOptions\.pages no longer accepts number$/],
  },
}
