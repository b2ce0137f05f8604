import type { QueryClient } from '@freshet/query-core'
import type { showPanel } from '../panel'
import { createLauncher } from './launcher'
import launcherCss from './launcher.css'
import { assertArguments, type DevtoolsOptions } from './options'
import { loadPreferences, savePreferences } from './preferences'
import { joinSession } from './session'
import { addStyles } from './styles'

/** All that runs while the panel is closed: the recording, and the button. */
export function launch(
  client: QueryClient,
  options: DevtoolsOptions | undefined,
  loadPanel: () => Promise<{ showPanel: typeof showPanel }>,
): () => void {
  const given = options ?? {}
  assertArguments(client, given)
  if (typeof document === 'undefined') return () => {}

  const { session, leave } = joinSession(client)
  const host = document.createElement('freshet-devtools')
  const root = host.attachShadow({ mode: 'open' })
  const button = root.appendChild(createLauncher(given.buttonPosition))
  addStyles(root, launcherCss)
  let isMounted = true
  let hidePanel: (() => void) | undefined

  async function open(takesFocus: boolean): Promise<void> {
    button.ariaBusy = 'true'
    try {
      const { showPanel } = await loadPanel()
      if (!isMounted || hidePanel) return
      const preferences = loadPreferences(given)
      hidePanel = showPanel(root, { session, preferences, takesFocus, onClose: close })
      button.hidden = true
    } catch (error) {
      console.error(
        '[freshet] The devtools panel did not load. The error beside this says why; if it is the network, reload.',
        error,
      )
    } finally {
      button.ariaBusy = null
    }
  }

  function close(): void {
    savePreferences({ isOpen: false })
    hidePanel?.()
    hidePanel = undefined
    button.hidden = false
    button.focus()
  }

  button.addEventListener('click', () => {
    savePreferences({ isOpen: true })
    void open(true)
  })
  // Not at once: a framework may be hydrating the body, and would trip over the new element.
  queueMicrotask(() => {
    if (!isMounted) return
    ;(document.body ?? document.documentElement).append(host)
    if (loadPreferences(given).isOpen) void open(false)
  })

  return () => {
    if (!isMounted) return
    isMounted = false
    hidePanel?.()
    host.remove()
    leave()
  }
}
