import { prefetchTask, updateTask, type TaskSummary } from '@freshet/example-board'
import { isTemporaryId, useMutation, useQueryClient } from '@freshet/solid-query'

interface Props {
  task: TaskSummary
  isOpen: boolean
  isBusy: boolean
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
      aria-busy={props.isBusy}
      onPointerEnter={prefetch}
      onFocusIn={prefetch}
    >
      <input
        type="checkbox"
        aria-label="Done"
        checked={props.task.done}
        onChange={({ target }) => update.mutate({ id: props.task.id, done: target.checked })}
      />
      <button class="title" disabled={isTemporaryId(props.task.id)} onClick={() => props.onOpen()}>
        {props.task.title}
      </button>
      <span class={`priority ${props.task.priority}`}>{props.task.priority}</span>
    </li>
  )
}
