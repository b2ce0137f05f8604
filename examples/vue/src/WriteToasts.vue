<script setup lang="ts">
import { toastsOf } from '@freshet/example-board'
import { useOutbox } from '@freshet/vue-query'
import { reactive } from 'vue'

const outbox = reactive(useOutbox())
</script>

<template>
  <div class="toasts">
    <p
      v-for="toast in toastsOf(outbox)"
      :key="toast.id"
      class="toast"
      :class="toast.kind"
      role="alert"
    >
      <span>{{ toast.text }}</span>
      <button v-for="(act, label) in toast.actions" :key="label" @click="act">
        {{ label }}
      </button>
    </p>
  </div>
</template>
