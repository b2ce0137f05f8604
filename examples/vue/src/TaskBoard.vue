<script setup lang="ts">
import { ref } from 'vue'
import BoardHeader from './BoardHeader.vue'
import TaskDetail from './TaskDetail.vue'
import TaskList from './TaskList.vue'
import WriteToasts from './WriteToasts.vue'

const openId = ref<number>()
</script>

<template>
  <main class="board">
    <BoardHeader />
    <TaskList v-model:open-id="openId" />
    <aside class="panel" aria-label="Details">
      <p v-if="openId === undefined" class="hint">Choose a task to see and edit it.</p>
      <TaskDetail v-else :id="openId" :key="openId" @deleted="openId = undefined" />
    </aside>
    <WriteToasts />
  </main>
</template>
