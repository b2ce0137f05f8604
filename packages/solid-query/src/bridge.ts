import {
  LiveResult,
  readKeys,
  shapeOfDepth,
  type HookInputs,
  type QueryClient,
  type SourceFactory,
  type ViewShape,
} from '@freshet/query-core'
import { onCleanup, type Accessor } from 'solid-js'
import { useClientAccessor, useIsRestoring } from './context'
import { apply, createSignal, createValue, isTracking, watch } from './versions'

/** Options may read another query's data, and must not suspend on it: they cope with `undefined`. */
let isReadingOptions = false

export const maySuspend = (): boolean => !isReadingOptions

/** The one bridge to Solid: follows a source for as long as the current owner lasts. */
export function createLive<TResult>(
  source: SourceFactory<any, TResult>,
  options: Accessor<unknown> | undefined,
  queryClient: Accessor<QueryClient> | undefined,
  shape: ViewShape,
  onResult?: () => void,
): LiveResult<any, TResult> {
  if (options && typeof options !== 'function') {
    throw new TypeError(
      'In Solid, options come from a function. Write () => ({ queryKey, queryFn }).',
    )
  }
  const getClient = useClientAccessor(queryClient)
  const isRestoring = useIsRestoring()
  function getInputs(): HookInputs<unknown> {
    const wasReading = isReadingOptions
    isReadingOptions = true
    try {
      return readKeys({ client: getClient(), options: options?.(), isRestoring: isRestoring() })
    } finally {
      isReadingOptions = wasReading
    }
  }

  let live: LiveResult<unknown, TResult> | undefined
  let isClient = false
  const [failure, setFailure] = createValue<{ error: unknown }>()
  const afterResult = (): void => {
    setFailure(live!.source.errorToThrow?.())
    onResult?.()
  }
  const create = (firstInputs?: HookInputs<unknown>): LiveResult<unknown, TResult> =>
    new LiveResult(source, {
      getInputs,
      firstInputs,
      shape,
      apply,
      willConnect: true,
      onResult: afterResult,
    })

  watch(() => {
    const inputs = getInputs()
    isClient = isTracking()
    if (live) live.sync(inputs)
    else live = create(inputs)
  })
  // If that threw, the owner has kept the error from the caller: this throws it again.
  live ??= create()
  if (isClient) onCleanup(live.connect(live.inputs))
  watch(() => {
    const current = failure()
    if (current) throw current.error
  })
  return live
}

export type Client = Accessor<QueryClient>

/** An accessor of the result, `depth` levels of which are reactive field by field. */
export function follow(
  source: SourceFactory<any, any>,
  options: Accessor<unknown> | undefined,
  client: Client | undefined,
  depth = 0,
): Accessor<any> {
  const { view } = createLive(source, options, client, shapeOfDepth(depth, createSignal))
  return () => view.current
}
