<script setup lang="ts">
import { outboxView } from '@freshet/example-board'
import { useOutbox } from '@freshet/vue-query'
import { computed, reactive } from 'vue'
import WriteLine from './WriteLine.vue'

const outbox = reactive(useOutbox())
const view = computed(() => outboxView(outbox))
</script>

<template>
  <div class="toasts">
    <WriteLine v-for="entry in view.toasts" :key="entry.id" :entry />
  </div>
  <section class="panel outbox" aria-label="Outbox">
    <h2 class="bar">
      Outbox <span class="count">{{ view.summary }}</span>
    </h2>
    <WriteLine v-for="entry in view.entries" :key="entry.id" :entry />
  </section>
</template>
