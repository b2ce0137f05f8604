import { extend } from '../../client/extension'
import type { QueryClient } from '../../client/queryClient'
import { onPageHidden } from '../../runtime/focusManager'
import { onlineManager } from '../../runtime/onlineManager'
import { listenOnWindow } from '../../runtime/platformSignal'
import type { Draft } from './draft'

/** Has a draft with something to save follow its query, its client and the page. Returns what stops that. */
export function watchDraft(client: QueryClient, draft: Draft): () => void {
  const stops = [
    onPageHidden(() => draft.autoSave()),
    onlineManager.subscribe((isOnline) => isOnline && draft.autoSave()),
    listenOnWindow({
      beforeunload(event) {
        // The save can run while the user decides.
        draft.autoSave()
        if (!draft.allSettings().some((each) => each.alertIfUnsavedChanges)) return
        event.preventDefault()
        // What older browsers look at.
        event.returnValue = true
      },
    }),
    draft.saves.subscribe(() => draft.changed()),
    client.getQueryCache().subscribe((event) => {
      if (event.type !== 'updated' || event.query !== draft.query) return
      draft.check?.onQueryUpdate(event.query, event.action)
      draft.resume()
    }),
    // A failed write that keeps its layers changes no query.
    client.getMutationCache().subscribe(() => draft.awaitsOtherWrites && draft.resume()),
    extend(client, { onClear: () => draft.abandon() }),
  ]
  return () => stops.forEach((stop) => stop?.())
}
