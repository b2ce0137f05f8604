import { Show } from 'solid-js'

export function Problem(props: { error: Error | null; onRetry: () => void }) {
  return (
    <Show when={props.error}>
      {(error) => (
        <p class="problem" role="alert">
          {error().message}
          <button type="button" onClick={() => props.onRetry()}>
            Try again
          </button>
        </p>
      )}
    </Show>
  )
}
