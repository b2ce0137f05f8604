import { createFileRoute, notFound } from '@tanstack/react-router'
import { TaskEditor } from '../components/TaskEditor'
import { taskQuery } from '../queries'
import { taskId } from '../schemas'

export const Route = createFileRoute('/_board/tasks/$id')({
  params: { parse: ({ id }) => ({ id: Number(id) }) },
  loader: async ({ context, params: { id } }) => {
    if (!taskId.safeParse(id).success) throw notFound()
    await context.queryClient.ensureQueryData(taskQuery(id))
  },
  component: TaskRoute,
  notFoundComponent: () => <p className="hint">There is no such task. Choose one from the list.</p>,
})

function TaskRoute() {
  const { id } = Route.useParams()
  return <TaskEditor key={id} id={id} />
}
