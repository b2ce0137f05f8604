<script setup lang="ts">
import { taskQuery, updateTask, type TaskSummary } from '@freshet/example-board'
import { useMutation, useQueryClient } from '@freshet/vue-query'
import { computed } from 'vue'
import ProblemNote from './ProblemNote.vue'

const { task } = defineProps<{ task: TaskSummary; isOpen: boolean }>()
defineEmits<{ open: [] }>()

const client = useQueryClient()
const { mutate, isPending, variables, error } = useMutation(() => updateTask(task.id))
const prefetch = () => client.prefetchQuery(taskQuery(task.id))
const done = computed({
  get: () => (isPending.value ? variables.value?.done : task.done),
  set: (done) => mutate({ id: task.id, done }),
})
</script>

<template>
  <li>
    <div class="task" :aria-current="isOpen" @pointerenter="prefetch" @focusin="prefetch">
      <input v-model="done" type="checkbox" aria-label="Done" />
      <button class="title" @click="$emit('open')">{{ task.title }}</button>
      <span class="priority" :class="task.priority">{{ task.priority }}</span>
    </div>
    <ProblemNote :error @retry="variables && mutate(variables)" />
  </li>
</template>
