import { prefetchTask, updateTask, type TaskSummary } from '@freshet/example-board'
import { useMutation, useQueryClient } from '@freshet/solid-query'

interface Props {
  task: TaskSummary
  isOpen: boolean
  pending: string | undefined
  onOpen: () => void
}

export function TaskRow(props: Props) {
  const client = useQueryClient()
  const update = useMutation(() => updateTask)
  const prefetch = () => prefetchTask(client, props.task.id)

  return (
    <li
      class="task"
      aria-current={props.isOpen}
      aria-busy={!!props.pending}
      onPointerEnter={prefetch}
      onFocusIn={prefetch}
    >
      <input
        type="checkbox"
        aria-label="Done"
        checked={props.task.done}
        onChange={({ target }) => update.mutate({ id: props.task.id, done: target.checked })}
      />
      <button class="title" onClick={() => props.onOpen()}>
        {props.task.title}
      </button>
      <span class={`priority ${props.task.priority}`}>{props.task.priority}</span>
      {props.pending && <span class="pending">{props.pending}</span>}
    </li>
  )
}
