import { toastsOf } from '@freshet/example-board'
import { useOutbox } from '@freshet/react-query'

export function Toasts() {
  const outbox = useOutbox()
  return (
    <div className="toasts">
      {toastsOf(outbox).map((toast) => (
        <p key={toast.id} className={`toast ${toast.kind}`} role="alert">
          <span>{toast.text}</span>
          {Object.entries(toast.actions).map(([label, act]) => (
            <button key={label} onClick={act}>
              {label}
            </button>
          ))}
        </p>
      ))}
    </div>
  )
}
