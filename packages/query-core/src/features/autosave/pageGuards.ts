import { onPageHidden } from '../../runtime/focusManager'
import { onlineManager } from '../../runtime/onlineManager'
import { listenOnWindow } from '../../runtime/platformSignal'

/** Saves at each last or new chance, and asks before the page is left. Returns what stops all that. */
export function guardUnsavedEdits(save: () => void, shouldAsk: () => boolean): () => void {
  const stops = [
    onPageHidden(save),
    onlineManager.subscribe((isOnline) => isOnline && save()),
    listenOnWindow({
      beforeunload(event) {
        // The save can run while the user decides.
        save()
        if (!shouldAsk()) return
        event.preventDefault()
        // What older browsers look at.
        event.returnValue = true
      },
    }),
  ]
  return () => stops.forEach((stop) => stop?.())
}
