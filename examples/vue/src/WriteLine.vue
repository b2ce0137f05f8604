<script setup lang="ts">
import type { Entry } from '@freshet/example-board'

defineProps<{ entry: Entry }>()
</script>

<template>
  <p class="write" :class="entry.kind" :role="entry.kind === 'queued' ? undefined : 'alert'">
    <span>{{ entry.text }}</span>
    <button v-for="(act, label) in entry.actions" :key="label" @click="act">{{ label }}</button>
  </p>
</template>
