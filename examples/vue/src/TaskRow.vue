<script setup lang="ts">
import { prefetchTask, updateTask, type TaskSummary } from '@freshet/example-board'
import { useMutation, useQueryClient } from '@freshet/vue-query'
import { computed } from 'vue'

const { task } = defineProps<{ task: TaskSummary; isOpen: boolean; pending?: string }>()
defineEmits<{ open: [] }>()

const client = useQueryClient()
const { mutate } = useMutation(updateTask)
const prefetch = () => prefetchTask(client, task.id)
const done = computed({ get: () => task.done, set: (done) => mutate({ id: task.id, done }) })
</script>

<template>
  <li
    class="task"
    :aria-current="isOpen"
    :aria-busy="!!pending"
    @pointerenter="prefetch"
    @focusin="prefetch"
  >
    <input v-model="done" type="checkbox" aria-label="Done" />
    <button class="title" @click="$emit('open')">
      {{ task.title }}
    </button>
    <span class="priority" :class="task.priority">{{ task.priority }}</span>
    <span v-if="pending" class="pending">{{ pending }}</span>
  </li>
</template>
