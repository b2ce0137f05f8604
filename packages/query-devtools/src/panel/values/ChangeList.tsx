import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import { clip } from '../format'
import { changesBetween } from './changes'
import { preview } from './preview'

const LIMIT = 8

export function ChangeList({ before, after }: { before: unknown; after: unknown }): VNode {
  const changes = useMemo(() => changesBetween(before, after, LIMIT + 1), [before, after])
  return (
    <ul class="changes" aria-label="Changes">
      {changes.slice(0, LIMIT).map((change) => (
        <li>
          <span class="label">{clip(change.path)}</span>{' '}
          {'before' in change && <del>{preview(change.before)}</del>}{' '}
          {'after' in change && <ins>{preview(change.after)}</ins>}
        </li>
      ))}
      {changes.length > LIMIT && <li class="muted">and more</li>}
      {!changes.length && <li class="muted">no change</li>}
    </ul>
  )
}
