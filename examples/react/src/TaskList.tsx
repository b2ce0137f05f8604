import {
  countLabel,
  moreLabel,
  pendingLabel,
  tasksQuery,
  waitingLabel,
  whenVisible,
  type Tab,
} from '@freshet/example-board'
import {
  resolveId,
  stableId,
  useInfiniteQuery,
  useOutbox,
  useQueryClient,
} from '@freshet/react-query'
import { useEffect, useRef, useState } from 'react'
import { NewTask } from './NewTask'
import { Problem } from './Problem'
import { Tabs } from './Tabs'
import { TaskRow } from './TaskRow'

export function TaskList({ openId, onOpen }: { openId?: number; onOpen: (id: number) => void }) {
  const client = useQueryClient()
  const [tab, setTab] = useState<Tab>('all')
  const [search, setSearch] = useState('')
  const list = useInfiniteQuery(tasksQuery(tab, search))
  const { data, error, isFetching, fetchNextPage } = list
  const outbox = useOutbox()
  const total = data?.pages[0]?.total

  const more = useRef<HTMLButtonElement>(null)
  const canLoadMore = list.hasNextPage && !isFetching && !error
  useEffect(() => {
    if (canLoadMore) return whenVisible(more.current!, fetchNextPage)
  }, [canLoadMore, fetchNextPage])

  return (
    <section className="panel" aria-label="Tasks">
      <Tabs shown={tab} onShow={setTab} />
      <div className="bar">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search tasks"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <span className="count">{total !== undefined && countLabel(total)}</span>
      </div>
      <NewTask />
      <Problem
        error={error}
        onRetry={() => (list.isFetchNextPageError ? fetchNextPage() : list.refetch())}
      />
      <div className="tasks" key={`${tab} ${search}`} aria-busy={list.isPlaceholderData}>
        {list.isPending && <p className="hint">{waitingLabel(list)}</p>}
        {total === 0 && <p className="hint">No task matches.</p>}
        <ul>
          {data?.pages.flatMap((page) =>
            page.tasks.map((task) => (
              <TaskRow
                key={stableId(client, task.id)}
                task={task}
                isOpen={task.id === resolveId(client, openId)}
                pending={pendingLabel(outbox, task.id)}
                onOpen={onOpen}
              />
            )),
          )}
        </ul>
        {list.hasNextPage && (
          <button
            ref={more}
            className="more"
            tabIndex={-1}
            disabled={isFetching}
            onClick={() => fetchNextPage()}
          >
            {moreLabel(list)}
          </button>
        )}
      </div>
    </section>
  )
}
