<script lang="ts">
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
    createMutation,
    createQuery,
    onlineManager,
    useIsFetching,
    useIsMutating,
  } from '@freshet/svelte-query'

  // Results are stores too: this component reads them with `$`, and the others as objects.
  const fetching = useIsFetching()
  const mutating = useIsMutating()
  const faults = createQuery(faultsQuery)
  const change = createMutation(setFaults)
  let isOnline = $state(onlineManager.isOnline())
  $effect(() => onlineManager.subscribe((isNow) => (isOnline = isNow)))
  const activity = $derived(activityLabel(isOnline, $fetching + $mutating > 0))
  const session = createQuery(sessionQuery)
  const act = createMutation(changeSession)
  const controls = $derived(sessionControls($session.data, $session.error))
</script>

<header>
  <h1><span>Freshet</span> tasks</h1>
  <nav>
    {#each Object.entries(BOARDS) as [path, name] (path)}<a
        href="/{path}/"
        aria-current={path === 'svelte'}
      >
        {name}
      </a>{/each}
  </nav>
  <p role="status" class="activity {activity}">{activity}</p>
  <label class="switch">
    <input type="checkbox" role="switch" bind:checked={() => !isOnline, setOffline} />
    Offline
  </label>
  <div class="faults" role="group" aria-label="Session">
    {controls.label}
    {#each controls.actions as action (action)}
      <button onclick={() => $act.mutate(action)}>{action}</button>
    {/each}
  </div>
  {#if $faults.data}
    <div class="faults" role="group" aria-label="Server faults">
      {#each FAULT_CONTROLS as { name, label, choices, format } (name)}
        <label>
          {label}
          <select
            value={$faults.data[name]}
            onchange={({ currentTarget }) =>
              $change.mutate({ [name]: Number(currentTarget.value) })}
          >
            {#each choices as value (value)}<option {value}>{format(value)}</option>{/each}
          </select>
        </label>
      {/each}
    </div>
  {/if}
</header>
