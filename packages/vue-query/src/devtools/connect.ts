import type { QueryClient } from '@freshet/query-core'
import type { PluginDescriptor, PluginSetupFunction } from '@vue/devtools-kit'
import type { App } from 'vue'
import { addInspector } from './inspector'
import { addTimeline } from './timeline'

/** What Vue Devtools puts on the page, from version 6 on. */
interface Page {
  __VUE_DEVTOOLS_GLOBAL_HOOK__?: {
    emit(event: 'devtools-plugin:setup', plugin: PluginDescriptor, setUp: PluginSetupFunction): void
  }
}

let connections = 0

/**
 * Shows a client in Vue Devtools, if the page has them, until the returned function is called.
 * `@vue/devtools-api` would only send the same event, and brings their whole backend with it.
 */
export function connectDevtools(app: App, client: QueryClient, clientKey?: string): () => void {
  // Vue Devtools finds an inspector's actions by its id alone, whichever app it is of.
  const id = `freshet-${++connections}`
  const label = clientKey ? `Freshet (${clientKey})` : 'Freshet'
  const connection = new AbortController()

  ;(globalThis as Page).__VUE_DEVTOOLS_GLOBAL_HOOK__?.emit(
    'devtools-plugin:setup',
    { id, label, app, packageName: '@freshet/vue-query' },
    // This may wait until the user opens them.
    (api) => {
      const { signal } = connection
      if (signal.aborted) return
      for (const stop of [addInspector, addTimeline].map((add) => add(api, client, { id, label })))
        signal.addEventListener('abort', stop)
    },
  )
  return () => connection.abort()
}
