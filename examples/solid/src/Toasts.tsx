import { actionsOf, toasts } from '@freshet/example-board'
import { useMutationState, useQueryClient } from '@freshet/solid-query'
import { For } from 'solid-js'

export function Toasts() {
  const client = useQueryClient()
  const shown = useMutationState(() => toasts)
  return (
    <div class="toasts">
      <For each={shown()}>
        {(toast) => (
          <p class={`toast ${toast.kind}`} role="alert">
            <span>{toast.text}</span>
            <For each={Object.entries(actionsOf(toast, client))}>
              {([label, act]) => <button onClick={act}>{label}</button>}
            </For>
          </p>
        )}
      </For>
    </div>
  )
}
