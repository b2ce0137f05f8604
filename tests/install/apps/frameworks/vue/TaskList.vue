<script setup>
import { useQuery } from '@freshet/vue-query'
import { tasksQuery } from '../tasks.js'

const { data } = useQuery(tasksQuery)
</script>

<template>
  <p>{{ data?.join() ?? 'Loading' }}</p>
</template>
