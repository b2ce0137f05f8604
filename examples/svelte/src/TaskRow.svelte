<script lang="ts">
  import { taskQuery, updateTask, type TaskSummary } from '@freshet/example-board'
  import { createMutation, useQueryClient } from '@freshet/svelte-query'
  import Problem from './Problem.svelte'

  const { task, isOpen, onopen }: { task: TaskSummary; isOpen: boolean; onopen: () => void } =
    $props()
  const client = useQueryClient()
  const update = createMutation(() => updateTask(task.id))
  const prefetch = () => client.prefetchQuery(taskQuery(task.id))
</script>

<li onpointerenter={prefetch} onfocusin={prefetch}>
  <div class="task" aria-current={isOpen}>
    <input
      type="checkbox"
      aria-label="Done"
      bind:checked={
        () => (update.isPending ? update.variables.done : task.done),
        (done) => update.mutate({ id: task.id, done })
      }
    />
    <button class="title" onclick={onopen}>{task.title}</button>
    <span class="priority {task.priority}">{task.priority}</span>
  </div>
  <Problem
    error={update.error}
    onretry={() => update.variables && update.mutate(update.variables)}
  />
</li>
