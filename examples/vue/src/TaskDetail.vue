<script setup lang="ts">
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
import { resolveId, useAutoSync, useEntity, useMutation, useQueryClient } from '@freshet/vue-query'
import { computed } from 'vue'
import ProblemNote from './ProblemNote.vue'

const { openId } = defineProps<{ openId: number }>()
const emit = defineEmits<{ deleted: [] }>()

const client = useQueryClient()
const task = useEntity(Tasks, () => openId)
// A task that was opened under its temporary id moves on to the real one.
const id = computed(() => task.value?.id ?? resolveId(client, openId))
const { draft, save, saveStatus, error, queryResult } = useAutoSync(() =>
  taskEditor(client, id.value),
)
const remove = useMutation(deleteTask)

function destroy() {
  // Queued before the delete, in case that is undone.
  void save()
  remove.mutate(id.value)
  emit('deleted')
}
</script>

<template>
  <div v-if="draft" class="editor">
    <h2>
      {{ headingOf(id) }} <span class="state">{{ stateLabel(task) }}</span>
    </h2>
    <label>Title <input v-model="draft.title" required /></label>
    <label>
      Priority
      <select v-model="draft.priority">
        <option v-for="name in PRIORITIES" :key="name">{{ name }}</option>
      </select>
    </label>
    <label>Notes <textarea v-model="draft.notes" /></label>
    <ProblemNote :error @retry="save" />
    <div class="actions">
      <p class="save-status" :class="saveStatus" aria-live="polite">
        {{ SAVE_LABELS[saveStatus] }}
      </p>
      <button class="danger" @click="destroy">Delete</button>
    </div>
  </div>
  <ProblemNote
    v-else-if="queryResult.error"
    :error="queryResult.error"
    @retry="queryResult.refetch()"
  />
  <p v-else class="hint">{{ waitingLabel(queryResult) }}</p>
</template>
