export const REFUSED = 'refused'
export const ACCEPTED = 'The mistake is accepted'

const tagged = (key: string, data: string) =>
  `${key} & { [dataTagErrorSymbol]: Error; [dataTagSymbol]: ${data} }`
const options = (key: string, data: string) => `{ queryKey: ${tagged(key, data)} }`
const result = (data: string, error = 'Error') => `{ data: ${data}; error: ${error} | null }`

const DETAIL_KEY = 'readonly ["products", "detail", number]'
const PAGES = '{ pageParams: Array<unknown>; pages: Array<Page> }'

/**
 * Where Freshet differs from the peer: by reason, then by app, then by `function: name` or
 * `function: line`, with the type that Freshet infers there. docs/migration.md tells users of each.
 */
export const differences: Record<string, Record<string, Record<string, string>>> = {
  'In a list, `data` is defined just when `initialData` is certain': {
    'react.tsx': {
      'useListsWithStartingData: maybe': result('Product | undefined'),
      'useListsWithStartingData: selected': result('number'),
    },
    'solid.ts': { 'useLists: seeded': result('Array<Product>') },
  },
  'In a list, an entry before a spread keeps its own type': {
    'react.tsx': {
      'useLists: mixed': `[${result('Order | undefined')}, ...${result('Product | undefined')}]`,
    },
  },
  'In a list, an error has its declared type, or else the default one': {
    'react.tsx': {
      'useCombinedLists: byTuple': `[${result('Order | undefined')}, ${result('number | undefined', 'ShopError')}]`,
      'useCombinedLists: byObject': `[${result('Order | undefined', 'ShopError')}, ${result('string | undefined')}]`,
      'useSuspendedLists: annotated': `Array<${result('Product', 'ShopError')}>`,
    },
  },
  'React: with no `select`, a result cannot pass for one of other data': {
    'react.tsx': {
      "useResultsInPlace: const mistaken: Q.UseQueryResult<Product> = useQuery({ queryKey: ['order'], queryFn: getOrder })":
        REFUSED,
    },
  },
  'Mutation options as filters give the states their types': {
    'react.tsx': {
      'useDeclaredMutations: byOptions':
        'Array<{ context: unknown; data: Product | undefined; error: Error | null; variables: Product | undefined }>, with NoInfer',
    },
  },
  'The data of infinite options is pages by default, as it is at run time': {
    'svelte.ts': { 'createPages: createPaged': `(() => undefined | ${PAGES})` },
    'solid.ts': { 'usePages: usePaged': `(() => undefined | ${PAGES})` },
  },
  'The time of a dehydrated query can be read as a number, and left out': {
    'core.ts': { 'hydrateAndManage: dehydratedAt': 'any' },
  },
  'A mutation result has `cancel`': {
    'core.ts': { 'fakeResults: const idle: Q.MutationObserverResult<Order> = {': REFUSED },
  },
  'A mutation context has `signal` and `idempotencyKey`': {
    'core.ts': {
      'callAMutationByHand: const bare: Q.MutationFunctionContext = { client, meta: undefined }':
        REFUSED,
    },
  },
  'Vue: `skipToken` holds a prefetch back': {
    'vue.ts': {
      'usePrefetching: // @ts-expect-error a prefetch that is skipped': ACCEPTED,
      'usePrefetching: // @ts-expect-error a prefetch that may be skipped': ACCEPTED,
      'usePrefetching: // @ts-expect-error a prefetch of pages that is skipped': ACCEPTED,
    },
  },
  'Vue: a key is typed with its refs and getters read, as the client has it': {
    'vue.ts': {
      'module: productQuery': `(() => ${options(DETAIL_KEY, 'Product')})`,
      'module: getterQuery': `(() => ${options(DETAIL_KEY, 'Product')})`,
      'module: followingQuery': options('readonly ["product", number]', 'Product'),
      'module: orderQuery': options('Array<string>', 'Order'),
      'module: countQuery': options('readonly ["products"]', 'Array<Product>'),
      'module: seededQuery': options('readonly ["products"]', 'Array<Product>'),
      'module: pagesQuery': options('Array<string>', PAGES),
      'usePages: withRefs': options('Array<number | string>', PAGES),
      'useQueriesOfEveryForm: queryKey': 'readonly ["search", Search]',
      "useQueriesOfEveryForm: queryKey'''": 'readonly ["product", number]',
      'useTheClient: key': tagged('readonly ["product", number]', 'Product'),
      'useTheClient: byComputed': 'Order | undefined',
    },
    'library.ts': {
      'module: vueOptions': `(() => ${options('Array<string>', 'Order')})`,
      'module: vuePages': `(() => ${options('Array<string>', PAGES)})`,
    },
  },
  'Vue: `initialData` counts inside a getter or a ref of options, and the data keeps its name': {
    'vue.ts': {
      'useStartingData: inComputed': 'Ref<Array<Product>>',
      'useStartingData: fromGetter': 'Ref<Array<Product>>',
      'useStartingData: inRef':
        'Ref<Product | undefined | { id: number; name: string; price: number }>',
    },
  },
  'Vue: the `…Initial…Options` types are objects, whose fields can be read and omitted': {
    'vue.ts': {
      'declareWithRefs: const inComputed: Q.UndefinedInitialQueryOptions<Order> = computed(() => ({':
        REFUSED,
    },
  },
  'Vue shares the core, and so what is registered, with the other bindings': {
    'registered.ts': {
      'useRegisteredTypesInVue: error': 'Ref<ShopError | null>',
      'useRegisteredTypesInVue: failure': 'Ref<ShopError | null>',
    },
  },
  'Svelte: a `CreateQueryResult` is a store too, which a snapshot of one is not': {
    'svelte.ts': {
      'createLists: const combinedItem: Q.CreateQueryResult<Order> = passedOn.order': REFUSED,
      'passResultsAround: show(await query.refetch())': REFUSED,
    },
  },
  'Svelte: a `combine` that gives no object is read as `current`, and so stays reactive': {
    'svelte.ts': { 'createLists: isPending': '{ current: boolean }' },
  },
}
