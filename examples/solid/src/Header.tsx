import { BOARDS, FAULT_CONTROLS, faultsQuery, setFaults } from '@freshet/example-board'
import { useIsFetching, useIsMutating, useMutation, useQuery } from '@freshet/solid-query'
import { For, Show } from 'solid-js'

export function Header() {
  const [fetching, mutating] = [useIsFetching(), useIsMutating()]
  const busy = () => fetching() + mutating() > 0
  const faults = useQuery(() => faultsQuery)
  const change = useMutation(() => setFaults)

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
      <p role="status" classList={{ activity: true, busy: busy() }}>
        {busy() ? 'Syncing' : 'Idle'}
      </p>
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
