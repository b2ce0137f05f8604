/**
 * What the comparison with a release reports although it was changed on purpose. Each entry has the
 * reports that it accounts for. tests/types and tests/peer/types hold the calls that must compile.
 */
export const corrections = {
  e25f951: {
    'A mutation context can be built from `{ client, meta }`. Both fields still read as defined.': [
      /: MutationFunctionContext\.(signal|idempotencyKey) was removed/,
      /: streamedMutation\(options\)\.(reducer|initialValue) accepts undefined instead/,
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
    "Vue's prefetches refuse `skipToken`, which they cannot fetch with, except in declared options.":
      [
        /vue-query: UsePrefetch\w+Options\.(queryFn|pages) no longer accepts (unique symbol|number)$/,
        /vue-query: usePrefetch\w+\(options\)\.queryKey[ .]/,
      ],
  },
}
