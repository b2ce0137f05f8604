<script setup lang="ts">
import {
  countLabel,
  moreLabel,
  pendingLabel,
  tasksQuery,
  waitingLabel,
  whenVisible,
  type Tab,
} from '@freshet/example-board'
import {
  resolveId,
  stableId,
  useInfiniteQuery,
  useOutbox,
  useQueryClient,
} from '@freshet/vue-query'
import { computed, reactive, ref, useTemplateRef, watchPostEffect } from 'vue'
import NewTask from './NewTask.vue'
import ProblemNote from './ProblemNote.vue'
import TaskRow from './TaskRow.vue'
import TaskTabs from './TaskTabs.vue'

const openId = defineModel<number>('openId')
const client = useQueryClient()
const tab = ref<Tab>('all')
const search = ref('')
const list = reactive(useInfiniteQuery(() => tasksQuery(tab.value, search.value)))
const tasks = computed(() => list.data?.pages.flatMap((page) => page.tasks))
const outbox = reactive(useOutbox())
const total = computed(() => list.data?.pages[0]?.total)

const more = useTemplateRef('more')
watchPostEffect((onCleanup) => {
  if (more.value && !list.isFetching && !list.error)
    onCleanup(whenVisible(more.value, list.fetchNextPage))
})
</script>

<template>
  <section class="panel" aria-label="Tasks">
    <TaskTabs v-model="tab" />
    <div class="bar">
      <input v-model="search" type="search" aria-label="Search" placeholder="Search tasks" />
      <span v-if="total !== undefined" class="count">{{ countLabel(total) }}</span>
    </div>
    <NewTask />
    <ProblemNote
      :error="list.error"
      @retry="list.isFetchNextPageError ? list.fetchNextPage() : list.refetch()"
    />
    <div :key="`${tab} ${search}`" class="tasks" :aria-busy="list.isPlaceholderData">
      <p v-if="list.isPending" class="hint">{{ waitingLabel(list) }}</p>
      <p v-if="total === 0" class="hint">No task matches.</p>
      <ul>
        <TaskRow
          v-for="task in tasks"
          :key="stableId(client, task.id)"
          :task
          :is-open="task.id === resolveId(client, openId)"
          :pending="pendingLabel(outbox, task.id)"
          @open="openId = task.id"
        />
      </ul>
      <button
        v-if="list.hasNextPage"
        ref="more"
        class="more"
        tabindex="-1"
        :disabled="list.isFetching"
        @click="list.fetchNextPage()"
      >
        {{ moreLabel(list) }}
      </button>
    </div>
  </section>
</template>
