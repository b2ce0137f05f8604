import { toastsOf } from '@freshet/example-board'
import { useOutbox } from '@freshet/solid-query'
import { For } from 'solid-js'

export function Toasts() {
  const outbox = useOutbox()
  return (
    <div class="toasts">
      <For each={toastsOf(outbox)}>
        {(toast) => (
          <p class={`toast ${toast.kind}`} role="alert">
            <span>{toast.text}</span>
            <For each={Object.entries(toast.actions)}>
              {([label, act]) => <button onClick={act}>{label}</button>}
            </For>
          </p>
        )}
      </For>
    </div>
  )
}
