<script lang="ts">
  import { clientConfig, keepBoard } from '@freshet/example-board'
  // The demo is a production build, so it asks for the devtools that stay in those.
  import { QueryDevtools } from '@freshet/query-devtools/svelte/production'
  import { QueryClient, QueryClientProvider } from '@freshet/svelte-query'
  import Header from './Header.svelte'
  import Outbox from './Outbox.svelte'
  import TaskDetail from './TaskDetail.svelte'
  import TaskList from './TaskList.svelte'

  const client = new QueryClient(clientConfig)
  keepBoard(client)
  let openId = $state<number>()
</script>

<QueryClientProvider {client}>
  <QueryDevtools />
  <main class="board">
    <Header />
    <TaskList bind:openId />
    <aside class="panel" aria-label="Details">
      {#if openId === undefined}
        <p class="hint">Choose a task to see and edit it.</p>
      {:else}
        {#key openId}<TaskDetail {openId} ondeleted={() => (openId = undefined)} />{/key}
      {/if}
    </aside>
    <Outbox />
  </main>
</QueryClientProvider>
