import { taskQuery, updateTask, type TaskSummary } from '@freshet/example-board'
import { useMutation, useQueryClient } from '@freshet/solid-query'
import { Problem } from './Problem'

export function TaskRow(props: { task: TaskSummary; isOpen: boolean; onOpen: () => void }) {
  const client = useQueryClient()
  const update = useMutation(() => updateTask(props.task.id))
  const prefetch = () => client.prefetchQuery(taskQuery(props.task.id))

  return (
    <li>
      <div class="task" aria-current={props.isOpen} onPointerEnter={prefetch} onFocusIn={prefetch}>
        <input
          type="checkbox"
          aria-label="Done"
          checked={update.isPending ? update.variables.done : props.task.done}
          onChange={({ target }) => update.mutate({ id: props.task.id, done: target.checked })}
        />
        <button class="title" onClick={() => props.onOpen()}>
          {props.task.title}
        </button>
        <span class={`priority ${props.task.priority}`}>{props.task.priority}</span>
      </div>
      <Problem
        error={update.error}
        onRetry={() => update.variables && update.mutate(update.variables)}
      />
    </li>
  )
}
