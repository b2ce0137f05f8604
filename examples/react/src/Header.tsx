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
} from '@freshet/react-query'
import { useSyncExternalStore, type ReactNode } from 'react'

export function Header({ children }: { children: ReactNode }) {
  return (
    <header>
      <h1>
        <span>Freshet</span> tasks
      </h1>
      <nav>
        {Object.entries(BOARDS).map(([path, name]) => (
          <a key={path} href={`/${path}/`} aria-current={path === 'react'}>
            {name}
          </a>
        ))}
      </nav>
      {children}
      <Connection />
      <Session />
      <FaultControls />
    </header>
  )
}

function Connection() {
  const isOnline = useSyncExternalStore(onlineManager.subscribe, () => onlineManager.isOnline())
  const activity = activityLabel(isOnline, useIsFetching() + useIsMutating() > 0)
  return (
    <>
      <p role="status" className={`activity ${activity}`}>
        {activity}
      </p>
      <label className="switch">
        <input
          type="checkbox"
          role="switch"
          checked={!isOnline}
          onChange={() => setOffline(isOnline)}
        />
        Offline
      </label>
    </>
  )
}

function Session() {
  const { data, error } = useQuery(sessionQuery)
  const { mutate } = useMutation(changeSession)
  const { label, actions } = sessionControls(data, error)
  return (
    <div className="faults" role="group" aria-label="Session">
      {label}
      {actions.map((action) => (
        <button key={action} onClick={() => mutate(action)}>
          {action}
        </button>
      ))}
    </div>
  )
}

function FaultControls() {
  const { data: faults } = useQuery(faultsQuery)
  const { mutate } = useMutation(setFaults)
  if (!faults) return null
  return (
    <div className="faults" role="group" aria-label="Server faults">
      {FAULT_CONTROLS.map(({ name, label, choices, format }) => (
        <label key={name}>
          {label}
          <select
            value={faults[name]}
            onChange={({ target }) => mutate({ [name]: Number(target.value) })}
          >
            {choices.map((value) => (
              <option key={value} value={value}>
                {format(value)}
              </option>
            ))}
          </select>
        </label>
      ))}
    </div>
  )
}
