import { createSignal, Show } from 'solid-js'
import { Header } from './Header'
import { Outbox } from './Outbox'
import { TaskDetail } from './TaskDetail'
import { TaskList } from './TaskList'

export function Board() {
  const [openId, setOpenId] = createSignal<number>()
  return (
    <main class="board">
      <Header />
      <TaskList openId={openId()} onOpen={setOpenId} />
      <aside class="panel" aria-label="Details">
        <Show
          when={openId()}
          keyed
          fallback={<p class="hint">Choose a task to see and edit it.</p>}
        >
          {(id) => <TaskDetail openId={id} onDeleted={() => setOpenId(undefined)} />}
        </Show>
      </aside>
      <Outbox />
    </main>
  )
}
