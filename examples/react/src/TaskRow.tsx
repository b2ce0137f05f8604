import { prefetchTask, updateTask, type TaskSummary } from '@freshet/example-board'
import { isTemporaryId, useMutation, useQueryClient } from '@freshet/react-query'
import { memo } from 'react'

interface Props {
  task: TaskSummary
  isOpen: boolean
  isBusy: boolean
  onOpen: (id: number) => void
}

// An unchanged task keeps its identity across refetches, so `memo` skips its row.
export const TaskRow = memo(function TaskRow({ task, isOpen, isBusy, onOpen }: Props) {
  const client = useQueryClient()
  const { mutate } = useMutation(updateTask)
  const prefetch = () => prefetchTask(client, task.id)

  return (
    <li
      className="task"
      aria-current={isOpen}
      aria-busy={isBusy}
      onPointerEnter={prefetch}
      onFocus={prefetch}
    >
      <input
        type="checkbox"
        aria-label="Done"
        checked={task.done}
        onChange={({ target }) => mutate({ id: task.id, done: target.checked })}
      />
      <button className="title" disabled={isTemporaryId(task.id)} onClick={() => onOpen(task.id)}>
        {task.title}
      </button>
      <span className={`priority ${task.priority}`}>{task.priority}</span>
    </li>
  )
})
