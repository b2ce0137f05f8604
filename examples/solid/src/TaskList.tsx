import {
  countLabel,
  moreLabel,
  pendingLabel,
  tasksQuery,
  waitingLabel,
  whenVisible,
  type Tab,
  type TaskSummary,
} from '@freshet/example-board'
import {
  resolveId,
  stableId,
  useInfiniteQuery,
  useOutbox,
  useQueryClient,
} from '@freshet/solid-query'
import { createEffect, createSignal, For, on, onCleanup, Show } from 'solid-js'
import { NewTask } from './NewTask'
import { Problem } from './Problem'
import { Tabs } from './Tabs'
import { TaskRow } from './TaskRow'

export function TaskList(props: { openId?: number; onOpen: (id: number) => void }) {
  const client = useQueryClient()
  const withKey = (task: TaskSummary) => ({ ...task, key: stableId(client, task.id) })
  const [tab, setTab] = createSignal<Tab>('all')
  const [search, setSearch] = createSignal('')
  // With `reconcile`, an edited task keeps its row, and only the changed field is touched.
  const list = useInfiniteQuery(() => ({
    ...tasksQuery(tab(), search()),
    select: ({ pages }) => ({
      tasks: pages.flatMap((page) => page.tasks.map(withKey)),
      total: pages[0]!.total,
    }),
    reconcile: 'key',
  }))
  const outbox = useOutbox()

  const [scroller, setScroller] = createSignal<HTMLElement>()
  const [more, setMore] = createSignal<HTMLElement>()
  createEffect(on([tab, search], () => scroller()?.scrollTo(0, 0)))
  createEffect(() => {
    if (list.hasNextPage && !list.isFetching && !list.error)
      onCleanup(whenVisible(more()!, list.fetchNextPage))
  })

  return (
    <section class="panel" aria-label="Tasks">
      <Tabs shown={tab()} onShow={setTab} />
      <div class="bar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search tasks"
          onInput={({ target }) => setSearch(target.value)}
        />
        <span class="count">{list.data && countLabel(list.data.total)}</span>
      </div>
      <NewTask />
      <Problem
        error={list.error}
        onRetry={() => (list.isFetchNextPageError ? list.fetchNextPage() : list.refetch())}
      />
      <div ref={setScroller} class="tasks" aria-busy={list.isPlaceholderData}>
        <Show when={list.isPending}>
          <p class="hint">{waitingLabel(list)}</p>
        </Show>
        <Show when={list.data?.total === 0}>
          <p class="hint">No task matches.</p>
        </Show>
        <ul>
          <For each={list.data?.tasks}>
            {(task) => (
              <TaskRow
                task={task}
                isOpen={task.id === resolveId(client, props.openId)}
                pending={pendingLabel(outbox, task.id)}
                onOpen={() => props.onOpen(task.id)}
              />
            )}
          </For>
        </ul>
        <button
          ref={setMore}
          class="more"
          tabindex="-1"
          hidden={!list.hasNextPage}
          disabled={list.isFetching}
          onClick={() => list.fetchNextPage()}
        >
          {moreLabel(list)}
        </button>
      </div>
    </section>
  )
}
