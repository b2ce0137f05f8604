<!-- Wrong on purpose: the two sides differ, and only the browser loads the query. -->
<script setup>
import { isServer, useQuery } from '@freshet/vue-query'

useQuery({
  queryKey: ['unsent'],
  queryFn: () => fetch('/api/tasks').then((answer) => answer.json()),
})
</script>

<template>
  <main>{{ isServer ? 'Server' : 'Browser' }}</main>
</template>
