import { useState } from 'react'
import { Header } from './Header'
import { TaskDetail } from './TaskDetail'
import { TaskList } from './TaskList'
import { Toasts } from './Toasts'

export function Board() {
  const [openId, setOpenId] = useState<number>()
  return (
    <main className="board">
      <Header />
      <TaskList openId={openId} onOpen={setOpenId} />
      <aside className="panel" aria-label="Details">
        {openId === undefined ? (
          <p className="hint">Choose a task to see and edit it.</p>
        ) : (
          <TaskDetail key={openId} id={openId} onDeleted={() => setOpenId(undefined)} />
        )}
      </aside>
      <Toasts />
    </main>
  )
}
