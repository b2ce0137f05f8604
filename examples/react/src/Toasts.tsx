import { actionsOf, toasts } from '@freshet/example-board'
import { useMutationState, useQueryClient } from '@freshet/react-query'

export function Toasts() {
  const client = useQueryClient()
  return (
    <div className="toasts">
      {useMutationState(toasts).map((toast) => (
        <p key={toast.id} className={`toast ${toast.kind}`} role="alert">
          <span>{toast.text}</span>
          {Object.entries(actionsOf(toast, client)).map(([label, act]) => (
            <button key={label} onClick={act}>
              {label}
            </button>
          ))}
        </p>
      ))}
    </div>
  )
}
