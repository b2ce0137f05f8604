import { prefetchTask, updateTask, type TaskSummary } from '@freshet/example-board'
import { useMutation, useQueryClient } from '@freshet/react-query'
import { memo } from 'react'

interface Props {
  task: TaskSummary
  isOpen: boolean
  pending: string | undefined
  onOpen: (id: number) => void
}

// An unchanged task keeps its identity across refetches, so `memo` skips its row.
export const TaskRow = memo(function TaskRow({ task, isOpen, pending, onOpen }: Props) {
  const client = useQueryClient()
  const { mutate } = useMutation(updateTask)
  const prefetch = () => prefetchTask(client, task.id)

  return (
    <li
      className="task"
      aria-current={isOpen}
      aria-busy={!!pending}
      onPointerEnter={prefetch}
      onFocus={prefetch}
    >
      <input
        type="checkbox"
        aria-label="Done"
        checked={task.done}
        onChange={({ target }) => mutate({ id: task.id, done: target.checked })}
      />
      <button className="title" onClick={() => onOpen(task.id)}>
        {task.title}
      </button>
      <span className={`priority ${task.priority}`}>{task.priority}</span>
      {pending && <span className="pending">{pending}</span>}
    </li>
  )
})
