<script lang="ts">
  import { createTask } from '@freshet/example-board'
  import { createMutation } from '@freshet/svelte-query'
  import Problem from './Problem.svelte'

  let title = $state('')
  const create = createMutation(createTask)

  function submit(event?: Event) {
    event?.preventDefault()
    // The text stays until it is saved, and so does anything typed since.
    create.mutate(title, { onSuccess: (_, sent) => title === sent && (title = '') })
  }
</script>

<form onsubmit={submit}>
  <div class="bar">
    <input aria-label="New task" placeholder="What needs doing?" required bind:value={title} />
    <button class="primary" disabled={create.isPending}>Add</button>
  </div>
  <Problem error={create.error} onretry={submit} />
</form>
