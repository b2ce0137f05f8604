import { createFileRoute, Outlet, stripSearchParams } from '@tanstack/react-router'
import { TaskList } from '../components/TaskList'
import { tasksQuery } from '../queries'
import { DEFAULT_LISTING, listing } from '../schemas'

export const Route = createFileRoute('/_board')({
  validateSearch: listing,
  search: { middlewares: [stripSearchParams(DEFAULT_LISTING)] },
  // Named one by one: `search` also holds unknown parameters, which must stay out of the key.
  loaderDeps: ({ search: { search, limit, cursor } }) => ({ search, limit, cursor }),
  // Returns nothing, or the router would put a second copy of the data in the page.
  loader: async ({ context, deps }) => {
    await context.queryClient.ensureQueryData(tasksQuery(deps))
  },
  component: Board,
})

function Board() {
  return (
    <>
      <TaskList listing={Route.useLoaderDeps()} />
      <aside className="panel" aria-label="Details">
        <Outlet />
      </aside>
    </>
  )
}
