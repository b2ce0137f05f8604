<script lang="ts">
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
    createInfiniteQuery,
    createOutbox,
    resolveId,
    stableId,
    useQueryClient,
  } from '@freshet/svelte-query'
  import NewTask from './NewTask.svelte'
  import Problem from './Problem.svelte'
  import Tabs from './Tabs.svelte'
  import TaskRow from './TaskRow.svelte'

  let { openId = $bindable() }: { openId?: number } = $props()
  const client = useQueryClient()
  let tab = $state<Tab>('all')
  let search = $state('')
  const list = createInfiniteQuery(() => tasksQuery(tab, search))
  const outbox = createOutbox()
  const total = $derived(list.data?.pages[0]?.total)

  function loadWhenVisible(button: Element) {
    if (!list.isFetching && !list.error) return whenVisible(button, list.fetchNextPage)
  }
</script>

<section class="panel" aria-label="Tasks">
  <Tabs bind:shown={tab} />
  <div class="bar">
    <input type="search" aria-label="Search" placeholder="Search tasks" bind:value={search} />
    {#if total !== undefined}<span class="count">{countLabel(total)}</span>{/if}
  </div>
  <NewTask />
  <Problem
    error={list.error}
    onretry={() => (list.isFetchNextPageError ? list.fetchNextPage() : list.refetch())}
  />
  {#key `${tab} ${search}`}
    <div class="tasks" aria-busy={list.isPlaceholderData}>
      {#if list.isPending}<p class="hint">{waitingLabel(list)}</p>{/if}
      {#if total === 0}<p class="hint">No task matches.</p>{/if}
      <ul>
        {#each list.data?.pages.flatMap((page) => page.tasks) ?? [] as task (stableId(client, task.id))}
          <TaskRow
            {task}
            isOpen={task.id === resolveId(client, openId)}
            pending={pendingLabel(outbox, task.id)}
            onopen={() => (openId = task.id)}
          />
        {/each}
      </ul>
      {#if list.hasNextPage}
        <button
          class="more"
          tabindex="-1"
          disabled={list.isFetching}
          onclick={() => list.fetchNextPage()}
          {@attach loadWhenVisible}
        >
          {moreLabel(list)}
        </button>
      {/if}
    </div>
  {/key}
</section>
