<script setup lang="ts">
import { createTask } from '@freshet/example-board'
import { useMutation } from '@freshet/vue-query'
import { ref } from 'vue'
import ProblemNote from './ProblemNote.vue'

const title = ref('')
const { mutate, isPending, error } = useMutation(createTask)

function submit() {
  // The text stays until it is saved, and so does anything typed since.
  mutate(title.value, { onSuccess: (_, sent) => title.value === sent && (title.value = '') })
}
</script>

<template>
  <form @submit.prevent="submit">
    <div class="bar">
      <input v-model="title" aria-label="New task" placeholder="What needs doing?" required />
      <button class="primary" :disabled="isPending">Add</button>
    </div>
    <ProblemNote :error @retry="submit" />
  </form>
</template>
