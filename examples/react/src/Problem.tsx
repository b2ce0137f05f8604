export function Problem({ error, onRetry }: { error: Error | null; onRetry: () => void }) {
  if (!error) return null
  return (
    <p className="problem" role="alert">
      {error.message}
      <button type="button" onClick={onRetry}>
        Try again
      </button>
    </p>
  )
}
