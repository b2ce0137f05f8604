<script lang="ts">
  import { prefetchTask, updateTask, type TaskSummary } from '@freshet/example-board'
  import { createMutation, useQueryClient } from '@freshet/svelte-query'

  interface Props {
    task: TaskSummary
    isOpen: boolean
    pending: string | undefined
    onopen: () => void
  }

  const { task, isOpen, pending, onopen }: Props = $props()
  const client = useQueryClient()
  const update = createMutation(updateTask)
  const prefetch = () => prefetchTask(client, task.id)
</script>

<li
  class="task"
  aria-current={isOpen}
  aria-busy={!!pending}
  onpointerenter={prefetch}
  onfocusin={prefetch}
>
  <input
    type="checkbox"
    aria-label="Done"
    bind:checked={() => task.done, (done) => update.mutate({ id: task.id, done })}
  />
  <button class="title" onclick={onopen}>{task.title}</button>
  <span class="priority {task.priority}">{task.priority}</span>
  {#if pending}<span class="pending">{pending}</span>{/if}
</li>
