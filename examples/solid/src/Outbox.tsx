import { outboxView, type Entry } from '@freshet/example-board'
import { useOutbox } from '@freshet/solid-query'
import { createMemo, For } from 'solid-js'

export function Outbox() {
  const outbox = useOutbox()
  const view = createMemo(() => outboxView(outbox))
  return (
    <>
      <div class="toasts">
        <For each={view().toasts}>{line}</For>
      </div>
      <section class="panel outbox" aria-label="Outbox">
        <h2 class="bar">
          Outbox <span class="count">{view().summary}</span>
        </h2>
        <For each={view().entries}>{line}</For>
      </section>
    </>
  )
}

const line = ({ kind, text, actions }: Entry) => (
  <p class={`write ${kind}`} role={kind === 'queued' ? undefined : 'alert'}>
    <span>{text}</span>
    <For each={Object.entries(actions)}>
      {([label, act]) => <button onClick={act}>{label}</button>}
    </For>
  </p>
)
