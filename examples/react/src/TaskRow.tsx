import { taskQuery, updateTask, type TaskSummary } from '@freshet/example-board'
import { useMutation, useQueryClient } from '@freshet/react-query'
import { memo } from 'react'
import { Problem } from './Problem'

interface Props {
  task: TaskSummary
  isOpen: boolean
  onOpen: (id: number) => void
}

// An unchanged task keeps its identity across refetches, so `memo` skips its row.
export const TaskRow = memo(function TaskRow({ task, isOpen, onOpen }: Props) {
  const client = useQueryClient()
  const { mutate, isPending, variables, error } = useMutation(updateTask(task.id))
  const prefetch = () => client.prefetchQuery(taskQuery(task.id))

  return (
    <li>
      <div className="task" aria-current={isOpen} onPointerEnter={prefetch} onFocus={prefetch}>
        <input
          type="checkbox"
          aria-label="Done"
          checked={isPending ? variables.done : task.done}
          onChange={({ target }) => mutate({ id: task.id, done: target.checked })}
        />
        <button className="title" onClick={() => onOpen(task.id)}>
          {task.title}
        </button>
        <span className={`priority ${task.priority}`}>{task.priority}</span>
      </div>
      <Problem error={error} onRetry={() => variables && mutate(variables)} />
    </li>
  )
})
