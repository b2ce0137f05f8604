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
} from '@freshet/solid-query'
import { createSignal, For, onCleanup, Show } from 'solid-js'

export function Header() {
  const [fetching, mutating] = [useIsFetching(), useIsMutating()]
  const [isOnline, setIsOnline] = createSignal(onlineManager.isOnline())
  onCleanup(onlineManager.subscribe(setIsOnline))
  const activity = () => activityLabel(isOnline(), fetching() + mutating() > 0)
  const faults = useQuery(() => faultsQuery)
  const change = useMutation(() => setFaults)
  const session = useQuery(() => sessionQuery)
  const act = useMutation(() => changeSession)
  const controls = () => sessionControls(session.data, session.error)

  return (
    <header>
      <h1>
        <span>Freshet</span> tasks
      </h1>
      <nav>
        <For each={Object.entries(BOARDS)}>
          {([path, name]) => (
            <a href={`/${path}/`} aria-current={path === 'solid'}>
              {name}
            </a>
          )}
        </For>
      </nav>
      <p role="status" class={`activity ${activity()}`}>
        {activity()}
      </p>
      <label class="switch">
        <input
          type="checkbox"
          role="switch"
          checked={!isOnline()}
          onChange={() => setOffline(isOnline())}
        />
        Offline
      </label>
      <div class="faults" role="group" aria-label="Session">
        {controls().label}
        <For each={controls().actions}>
          {(action) => <button onClick={() => act.mutate(action)}>{action}</button>}
        </For>
      </div>
      <Show when={faults.data}>
        {(current) => (
          <div class="faults" role="group" aria-label="Server faults">
            <For each={FAULT_CONTROLS}>
              {({ name, label, choices, format }) => (
                <label>
                  {label}
                  <select
                    onChange={({ target }) => change.mutate({ [name]: Number(target.value) })}
                  >
                    <For each={choices}>
                      {(value) => (
                        <option value={value} selected={value === current()[name]}>
                          {format(value)}
                        </option>
                      )}
                    </For>
                  </select>
                </label>
              )}
            </For>
          </div>
        )}
      </Show>
    </header>
  )
}
