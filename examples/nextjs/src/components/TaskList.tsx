'use client'

import { MAX_SEARCH_LENGTH, tasksQuery } from '@/queries'
import { countLabel } from '@freshet/example-board'
import { useSuspenseQuery } from '@freshet/react-query'
import Form from 'next/form'
import { TaskRow } from './TaskRow'

export function TaskList({ search }: { search: string }) {
  const { data } = useSuspenseQuery(tasksQuery(search))

  return (
    <section className="panel" aria-label="Tasks">
      <Form action="/" className="bar">
        <input
          key={search}
          type="search"
          name="search"
          aria-label="Search"
          placeholder="Search tasks"
          maxLength={MAX_SEARCH_LENGTH}
          defaultValue={search}
        />
        <button>Search</button>
        <span className="count">{countLabel(data.total)}</span>
      </Form>
      <div className="tasks">
        {data.total === 0 && <p className="hint">No task matches.</p>}
        <ul>
          {data.tasks.map((task) => (
            <TaskRow key={task.id} task={task} />
          ))}
        </ul>
      </div>
    </section>
  )
}
