<script setup lang="ts">
import {
  activityLabel,
  BOARDS,
  changeSession,
  FAULT_CONTROLS,
  faultsQuery,
  sessionControls,
  sessionQuery,
  setFaults,
  setOffline,
} from '@freshet/example-board'
import {
  onlineManager,
  useIsFetching,
  useIsMutating,
  useMutation,
  useQuery,
} from '@freshet/vue-query'
import { computed, onScopeDispose, ref } from 'vue'

const [fetching, mutating] = [useIsFetching(), useIsMutating()]
const isOnline = ref(onlineManager.isOnline())
onScopeDispose(onlineManager.subscribe((isNow) => (isOnline.value = isNow)))
const activity = computed(() => activityLabel(isOnline.value, fetching.value + mutating.value > 0))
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
    <p role="status" class="activity" :class="activity">{{ activity }}</p>
    <label class="switch">
      <input type="checkbox" role="switch" :checked="!isOnline" @change="setOffline(isOnline)" />
      Offline
    </label>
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
