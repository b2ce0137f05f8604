import { outboxView, type Entry } from '@freshet/example-board'
import { useOutbox } from '@freshet/react-query'

export function Outbox() {
  const { summary, entries, toasts } = outboxView(useOutbox())
  return (
    <>
      <div className="toasts">{toasts.map(line)}</div>
      <section className="panel outbox" aria-label="Outbox">
        <h2 className="bar">
          Outbox <span className="count">{summary}</span>
        </h2>
        {entries.map(line)}
      </section>
    </>
  )
}

const line = ({ id, kind, text, actions }: Entry) => (
  <p key={id} className={`write ${kind}`} role={kind === 'queued' ? undefined : 'alert'}>
    <span>{text}</span>
    {Object.entries(actions).map(([label, act]) => (
      <button key={label} onClick={act}>
        {label}
      </button>
    ))}
  </p>
)
