<script setup lang="ts">
// The demo is a production build, so it asks for the devtools that stay in those.
import { QueryDevtools } from '@freshet/query-devtools/vue/production'
import { ref } from 'vue'
import BoardHeader from './BoardHeader.vue'
import OutboxPanel from './OutboxPanel.vue'
import TaskDetail from './TaskDetail.vue'
import TaskList from './TaskList.vue'

const openId = ref<number>()
</script>

<template>
  <QueryDevtools />
  <main class="board">
    <BoardHeader />
    <TaskList v-model:open-id="openId" />
    <aside class="panel" aria-label="Details">
      <p v-if="openId === undefined" class="hint">Choose a task to see and edit it.</p>
      <TaskDetail v-else :key="openId" :open-id @deleted="openId = undefined" />
    </aside>
    <OutboxPanel />
  </main>
</template>
