<script lang="ts">
  import {
    deleteTask,
    PRIORITIES,
    SAVE_LABELS,
    stateLabel,
    taskNotes,
    taskQuery,
    updateTask,
    withNotes,
    type TaskFields,
  } from '@freshet/example-board'
  import { createAutoSync, createMutation, createQuery } from '@freshet/svelte-query'
  import Problem from './Problem.svelte'

  const { id, ondeleted }: { id: number; ondeleted: () => void } = $props()
  const task = createQuery(() => taskQuery(id))
  const update = createMutation(updateTask)
  const notes = createAutoSync(() => taskNotes(id))
  const remove = createMutation(deleteTask)

  // Only what the user changed, so that a refetch updates the other fields and spares these.
  let edits = $state.raw<Partial<TaskFields>>()
  const shown = $derived({ ...task.data, ...edits })
  const edit = (name: keyof TaskFields) => (value: unknown) => (edits = { ...edits, [name]: value })

  function save(event: Event) {
    event.preventDefault()
    const sent = edits
    update.mutate({ id, ...sent }, { onSuccess: () => edits === sent && (edits = undefined) })
  }
  function destroy() {
    // Queued before the delete, in case that is undone.
    void notes.save()
    remove.mutate(id)
    ondeleted()
  }
</script>

{#if task.data}
  <form class="editor" onsubmit={save}>
    <h2>Task {id} <span class="state">{stateLabel(task.data)}</span></h2>
    <label>Title <input required bind:value={() => shown.title, edit('title')} /></label>
    <label>
      Priority <select bind:value={() => shown.priority, edit('priority')}>
        {#each PRIORITIES as name (name)}<option>{name}</option>{/each}
      </select>
    </label>
    <label>
      Notes <textarea
        bind:value={() => notes.draft?.notes ?? '', (text) => notes.setDraft(withNotes(text))}
      ></textarea>
    </label>
    <p class="save-status {notes.saveStatus}" aria-live="polite">{SAVE_LABELS[notes.saveStatus]}</p>
    <Problem error={notes.error} onretry={notes.save} />
    <div class="actions">
      <button class="primary" disabled={!edits || update.isPending}>
        {update.isPending ? 'Saving…' : 'Save'}
      </button>
      <button type="button" class="danger" onclick={destroy}>Delete</button>
    </div>
  </form>
{:else if task.error}
  <Problem error={task.error} onretry={() => task.refetch()} />
{:else}
  <p class="hint">Loading…</p>
{/if}
