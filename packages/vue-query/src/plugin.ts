import { environmentManager, type QueryClient as CoreQueryClient } from '@freshet/query-core'
import { hasInjectionContext, inject, type App } from 'vue'
import { connectDevtools } from './devtools/connect'
import { QueryClient } from './queryClient'
import type { QueryClientConfig } from './refMethods'

/** The key under which the plugin provides its client. */
export const VUE_QUERY_CLIENT = 'VUE_QUERY_CLIENT'

const injectionKey = (id: string | undefined): string =>
  id ? `${VUE_QUERY_CLIENT}:${id}` : VUE_QUERY_CLIENT

function onAppUnmount(app: App, cleanUp: () => void): void {
  if (app.onUnmount) return app.onUnmount(cleanUp)
  // Before 3.5, Vue has no hook for it.
  const { unmount } = app
  app.unmount = () => (cleanUp(), unmount())
}

interface CommonOptions {
  /** Tells several clients apart: pass the same to `useQueryClient`. */
  queryClientKey?: string
  /** Starts restoring the cache, and returns a clean-up and the promise of the restore. */
  clientPersister?: (client: QueryClient) => [stop: () => void, restored: Promise<void>]
  clientPersisterOnSuccess?: (client: QueryClient) => void
  /** Shows the queries in Vue Devtools, in development only. Off by default. */
  enableDevtoolsV6Plugin?: boolean
}

/** What `VueQueryPlugin` takes: a client, or the settings for one. */
export type VueQueryPluginOptions =
  | (CommonOptions & { queryClientConfig?: QueryClientConfig })
  | (CommonOptions & { queryClient?: CoreQueryClient })

/**
 * Gives a client to an app, and has it react to focus and to the network.
 *
 * @example
 * createApp(App).use(VueQueryPlugin, { queryClient })
 */
export const VueQueryPlugin = {
  install(app: App, options: VueQueryPluginOptions = {}): void {
    const {
      queryClient,
      queryClientConfig,
    }: { queryClient?: CoreQueryClient; queryClientConfig?: QueryClientConfig } = options as never
    const client = (queryClient ?? new QueryClient(queryClientConfig)) as QueryClient
    app.provide(injectionKey(options.queryClientKey), client)

    // A server's app is never unmounted, so its client would stay subscribed.
    if (!environmentManager.isServer()) {
      client.mount()
      onAppUnmount(app, () => client.unmount())
      try {
        if (process.env.NODE_ENV !== 'production' && options.enableDevtoolsV6Plugin)
          onAppUnmount(app, connectDevtools(app, client, options.queryClientKey))
      } catch {
        // A page with no bundler has no `process`, and behaves as in production.
      }
    }
    if (!options.clientPersister) return
    const { isRestoring = { value: false } } = client
    const [stop, restored] = options.clientPersister(client)
    isRestoring.value = true
    onAppUnmount(app, stop)
    void restored
      .finally(() => (isRestoring.value = false))
      .then(() => options.clientPersisterOnSuccess?.(client))
  },
}

/** The client that the plugin provides, or the one that it provides as `id`. */
export function useQueryClient(id?: string): QueryClient {
  if (!hasInjectionContext()) {
    throw new Error(
      'There is no app to take a QueryClient from. Call this in setup(), or pass a client as the last argument.',
    )
  }
  const client = inject<QueryClient | null>(injectionKey(id), null)
  if (!client)
    throw new Error('No QueryClient was provided. Call app.use(VueQueryPlugin) before mounting.')
  return client
}
