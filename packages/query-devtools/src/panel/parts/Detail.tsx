import type { ComponentChildren, VNode } from 'preact'
import { clip } from '../format'

interface DetailProps {
  label: string
  title: string
  badges: ComponentChildren
  actions?: ComponentChildren
  /** Those without a value are left out. */
  facts: Record<string, ComponentChildren>
  children?: ComponentChildren
}

/** The pane beside a list, about the row that is selected. */
export function Detail({ label, title, badges, actions, facts, children }: DetailProps): VNode {
  return (
    <section class="detail" aria-label={label} tabIndex={0}>
      <div class="title">
        <h2>{clip(title, 1000)}</h2>
        {badges}
      </div>
      {actions && <div class="actions">{actions}</div>}
      <dl>
        {Object.entries(facts).map(
          ([name, value]) =>
            !!value && (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ),
        )}
      </dl>
      {children}
    </section>
  )
}

export function NoDetail({ children }: { children: string }): VNode {
  return <p class="detail empty">{children}</p>
}
