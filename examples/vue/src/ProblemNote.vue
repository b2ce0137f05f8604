<script setup lang="ts">
defineProps<{ error: Error | null }>()
defineEmits<{ retry: [] }>()
</script>

<template>
  <p v-if="error" class="problem" role="alert">
    {{ error.message }}
    <button type="button" @click="$emit('retry')">Try again</button>
  </p>
</template>
