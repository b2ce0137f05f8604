import { summaryQuery } from '@/queries'
import { setDone, type DoneChange } from '@/server/actions'
import type { TaskSummary } from '@freshet/example-board/model'
import { optimisticUpdate, useMutation } from '@freshet/react-query'

const markDone = optimisticUpdate({
  // Not `mutationFn: setDone`, which would send the mutation's context to the server too.
  mutationFn: (change: DoneChange) => setDone(change),
  // The lists of all searches show the change at once, and lose it if the action fails.
  queryKey: ['tasks'],
  exact: false,
  invalidates: [['tasks'], summaryQuery.queryKey],
})

export function TaskRow({ task: { id, title, priority, done } }: { task: TaskSummary }) {
  const { mutate, isPending, isError } = useMutation(markDone)

  return (
    <li className="task" aria-busy={isPending}>
      <input
        type="checkbox"
        aria-labelledby={`task-${id}`}
        checked={done}
        onChange={() => mutate({ id, done: !done })}
      />
      <span id={`task-${id}`} className="title">
        {title}
      </span>
      {isError && (
        <span className="priority high" role="alert">
          Not saved. Try again.
        </span>
      )}
      <span className={`priority ${priority}`}>{priority}</span>
      {isPending && <span className="pending">Saving</span>}
    </li>
  )
}
