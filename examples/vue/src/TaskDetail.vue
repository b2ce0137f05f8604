<script setup lang="ts">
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
import { useAutoSync, useMutation, useQuery } from '@freshet/vue-query'
import { computed, reactive, shallowRef } from 'vue'
import ProblemNote from './ProblemNote.vue'

const { id } = defineProps<{ id: number }>()
const emit = defineEmits<{ deleted: [] }>()

const { data: task, error, refetch } = useQuery(() => taskQuery(id))
const update = reactive(useMutation(updateTask))
const sync = reactive(useAutoSync(() => taskNotes(id)))
const remove = useMutation(deleteTask)

// Only what the user changed, so that a refetch updates the other fields and spares these.
const edits = shallowRef<Partial<TaskFields>>()
const field = (name: 'title' | 'priority') =>
  computed({
    get: () => edits.value?.[name] ?? task.value?.[name],
    set: (value) => (edits.value = { ...edits.value, [name]: value }),
  })
const [title, priority] = [field('title'), field('priority')]
const notes = computed({
  get: () => sync.draft?.notes ?? '',
  set: (text) => sync.setDraft(withNotes(text)),
})

function save() {
  const sent = edits.value
  update.mutate(
    { id, ...sent },
    { onSuccess: () => edits.value === sent && (edits.value = undefined) },
  )
}
function destroy() {
  // Queued before the delete, in case that is undone.
  void sync.save()
  remove.mutate(id)
  emit('deleted')
}
</script>

<template>
  <form v-if="task" class="editor" @submit.prevent="save">
    <h2>
      Task {{ id }} <span class="state">{{ stateLabel(task) }}</span>
    </h2>
    <label>Title <input v-model="title" required /></label>
    <label
      >Priority
      <select v-model="priority">
        <option v-for="name in PRIORITIES" :key="name">{{ name }}</option>
      </select></label
    >
    <label>Notes <textarea v-model="notes" /></label>
    <p class="save-status" :class="sync.saveStatus" aria-live="polite">
      {{ SAVE_LABELS[sync.saveStatus] }}
    </p>
    <ProblemNote :error="sync.error" @retry="sync.save" />
    <div class="actions">
      <button class="primary" :disabled="!edits || update.isPending">
        {{ update.isPending ? 'Saving…' : 'Save' }}
      </button>
      <button type="button" class="danger" @click="destroy">Delete</button>
    </div>
  </form>
  <ProblemNote v-else-if="error" :error @retry="refetch()" />
  <p v-else class="hint">Loading…</p>
</template>
