import type { ComponentChildren, VNode } from 'preact'

export type Tone = 'good' | 'warning' | 'busy' | 'waiting' | 'neutral' | 'bad'

export function Badge({ tone, children }: { tone: Tone; children: ComponentChildren }): VNode {
  return (
    <span class="badge" data-tone={tone}>
      {children}
    </span>
  )
}

interface ControlProps<T> {
  label: string
  value: T
  onChange(value: T): void
}

export function Select<T extends string>(
  props: ControlProps<T> & { choices: readonly T[] },
): VNode {
  return (
    <label class="select">
      <span>{props.label}</span>
      <select
        aria-label={props.label}
        value={props.value}
        onChange={({ currentTarget }) => props.onChange(currentTarget.value as T)}
      >
        {props.choices.map((choice) => (
          <option>{choice}</option>
        ))}
      </select>
    </label>
  )
}

export function Search({ label, value, onChange }: ControlProps<string>): VNode {
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={label}
      spellcheck={false}
      value={value}
      onInput={({ currentTarget }) => onChange(currentTarget.value)}
      onKeyDown={(event) => {
        // The first Escape clears the search, and only the second closes the panel.
        if (event.key !== 'Escape' || !value) return
        event.preventDefault()
        onChange('')
      }}
    />
  )
}
