<script lang="ts">
  import {
    deleteTask,
    headingOf,
    PRIORITIES,
    SAVE_LABELS,
    stateLabel,
    taskEditor,
    Tasks,
    waitingLabel,
  } from '@freshet/example-board'
  import {
    createAutoSync,
    createEntity,
    createMutation,
    resolveId,
    useQueryClient,
  } from '@freshet/svelte-query'
  import Problem from './Problem.svelte'

  const { openId, ondeleted }: { openId: number; ondeleted: () => void } = $props()
  const client = useQueryClient()
  const task = createEntity(Tasks, () => openId)
  // A task that was opened under its temporary id moves on to the real one.
  const id = $derived(task.current?.id ?? resolveId(client, openId))
  const editor = createAutoSync(() => taskEditor(client, id))
  const remove = createMutation(deleteTask)

  function destroy() {
    // Queued before the delete, in case that is undone.
    void editor.save()
    remove.mutate(id)
    ondeleted()
  }
</script>

{#if editor.draft}
  <div class="editor">
    <h2>{headingOf(id)} <span class="state">{stateLabel(task.current)}</span></h2>
    <label>Title <input required bind:value={editor.draft.title} /></label>
    <label>
      Priority <select bind:value={editor.draft.priority}>
        {#each PRIORITIES as name (name)}<option>{name}</option>{/each}
      </select>
    </label>
    <label>Notes <textarea bind:value={editor.draft.notes}></textarea></label>
    <Problem error={editor.error} onretry={editor.save} />
    <div class="actions">
      <p class="save-status {editor.saveStatus}" aria-live="polite">
        {SAVE_LABELS[editor.saveStatus]}
      </p>
      <button class="danger" onclick={destroy}>Delete</button>
    </div>
  </div>
{:else if editor.queryResult.error}
  <Problem error={editor.queryResult.error} onretry={() => editor.queryResult.refetch()} />
{:else}
  <p class="hint">{waitingLabel(editor.queryResult)}</p>
{/if}
