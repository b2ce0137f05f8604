<script setup lang="ts">
import { actionsOf, toasts } from '@freshet/example-board'
import { useMutationState, useQueryClient } from '@freshet/vue-query'

const client = useQueryClient()
const shown = useMutationState(toasts)
</script>

<template>
  <div class="toasts">
    <p v-for="toast in shown" :key="toast.id" class="toast" :class="toast.kind" role="alert">
      <span>{{ toast.text }}</span>
      <button v-for="(act, label) in actionsOf(toast, client)" :key="label" @click="act">
        {{ label }}
      </button>
    </p>
  </div>
</template>
