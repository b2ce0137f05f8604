<script setup lang="ts">
import { createTask } from '@freshet/example-board'
import { useMutation } from '@freshet/vue-query'
import { ref } from 'vue'

const title = ref('')
const { mutate } = useMutation(createTask)

function submit() {
  mutate({ title: title.value })
  title.value = ''
}
</script>

<template>
  <form class="bar" @submit.prevent="submit">
    <input v-model="title" aria-label="New task" placeholder="What needs doing?" required />
    <button class="primary">Add</button>
  </form>
</template>
