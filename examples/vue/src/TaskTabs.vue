<script setup lang="ts">
import { countsQuery, numberLabel, TAB_LABELS, TABS, type Tab } from '@freshet/example-board'
import { useQuery } from '@freshet/vue-query'

const shown = defineModel<Tab>({ required: true })
const { data: counts } = useQuery(countsQuery)
</script>

<template>
  <div class="tabs" role="group" aria-label="Show">
    <button v-for="tab in TABS" :key="tab" :aria-pressed="tab === shown" @click="shown = tab">
      {{ TAB_LABELS[tab] }} <span class="count">{{ numberLabel(counts?.[tab]) }}</span>
    </button>
  </div>
</template>
