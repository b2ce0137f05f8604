<script lang="ts">
  import { createTask } from '@freshet/example-board'
  import { createMutation } from '@freshet/svelte-query'

  let title = $state('')
  const create = createMutation(createTask)

  function submit(event: Event) {
    event.preventDefault()
    create.mutate({ title })
    title = ''
  }
</script>

<form class="bar" onsubmit={submit}>
  <input aria-label="New task" placeholder="What needs doing?" required bind:value={title} />
  <button class="primary">Add</button>
</form>
