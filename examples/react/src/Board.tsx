import { useState } from 'react'
import { Header } from './Header'
import { Outbox } from './Outbox'
import { Summary } from './Summary'
import { TaskDetail } from './TaskDetail'
import { TaskList } from './TaskList'
import { TaskTable } from './TaskTable'

export function Board() {
  const [showsReport, setShowsReport] = useState(false)
  return (
    <main className="board">
      <Header>
        <button
          className="view"
          aria-pressed={showsReport}
          onClick={() => setShowsReport(!showsReport)}
        >
          Report
        </button>
      </Header>
      {showsReport ? (
        <>
          <TaskTable />
          <Summary />
        </>
      ) : (
        <Tasks />
      )}
      <Outbox />
    </main>
  )
}

function Tasks() {
  const [openId, setOpenId] = useState<number>()
  return (
    <>
      <TaskList openId={openId} onOpen={setOpenId} />
      <aside className="panel" aria-label="Details">
        {openId === undefined ? (
          <p className="hint">Choose a task to see and edit it.</p>
        ) : (
          <TaskDetail key={openId} openId={openId} onDeleted={() => setOpenId(undefined)} />
        )}
      </aside>
    </>
  )
}
