import { createSignal, Show, Suspense } from 'solid-js'
import { Header } from './Header'
import { TaskDetail } from './TaskDetail'
import { TaskList } from './TaskList'
import { Toasts } from './Toasts'

export function Board() {
  const [openId, setOpenId] = createSignal<number>()
  return (
    <main class="board">
      <Header />
      <TaskList openId={openId()} onOpen={setOpenId} />
      <aside class="panel" aria-label="Details">
        <Suspense fallback={<p class="hint">Loading…</p>}>
          <Show
            when={openId()}
            keyed
            fallback={<p class="hint">Choose a task to see and edit it.</p>}
          >
            {(id) => <TaskDetail id={id} onDeleted={() => setOpenId(undefined)} />}
          </Show>
        </Suspense>
      </aside>
      <Toasts />
    </main>
  )
}
