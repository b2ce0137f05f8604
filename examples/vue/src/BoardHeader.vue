<script setup lang="ts">
import {
  BOARDS,
  changeSession,
  FAULT_CONTROLS,
  faultsQuery,
  sessionControls,
  sessionQuery,
  setFaults,
} from '@freshet/example-board'
import { useIsFetching, useIsMutating, useMutation, useQuery } from '@freshet/vue-query'
import { computed } from 'vue'

const [fetching, mutating] = [useIsFetching(), useIsMutating()]
const busy = computed(() => fetching.value + mutating.value > 0)
const { data: faults } = useQuery(faultsQuery)
const { mutate } = useMutation(setFaults)
const { data: signedIn, error } = useQuery(sessionQuery)
const session = computed(() => sessionControls(signedIn.value, error.value))
const { mutate: act } = useMutation(changeSession)
</script>

<template>
  <header>
    <h1><span>Freshet</span> tasks</h1>
    <nav>
      <a
        v-for="(name, path) in BOARDS"
        :key="path"
        :href="`/${path}/`"
        :aria-current="path === 'vue'"
        >{{ name }}</a
      >
    </nav>
    <p role="status" class="activity" :class="{ busy }">{{ busy ? 'Syncing' : 'Idle' }}</p>
    <div class="faults" role="group" aria-label="Session">
      {{ session.label }}
      <button v-for="action in session.actions" :key="action" @click="act(action)">
        {{ action }}
      </button>
    </div>
    <div v-if="faults" class="faults" role="group" aria-label="Server faults">
      <label v-for="{ name, label, choices, format } in FAULT_CONTROLS" :key="name">
        {{ label }}
        <select
          :value="faults[name]"
          @change="mutate({ [name]: Number(($event.target as HTMLSelectElement).value) })"
        >
          <option v-for="value in choices" :key="value" :value>{{ format(value) }}</option>
        </select>
      </label>
    </div>
  </header>
</template>
