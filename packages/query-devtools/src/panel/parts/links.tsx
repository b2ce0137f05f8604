import type { MutationKey } from '@freshet/query-core'
import type { VNode } from 'preact'
import { usePanel } from '../context'
import { clip, mutationLabel } from '../format'

export function QueryLink({ queryHash }: { queryHash: string }): VNode {
  const { go } = usePanel()
  return (
    <button class="link code" onClick={() => go({ tab: 'Queries', queryHash })}>
      {clip(queryHash)}
    </button>
  )
}

interface MutationLinkProps {
  mutationId: number
  mutationKey: MutationKey | undefined
}

export function MutationLink({ mutationId, mutationKey }: MutationLinkProps): VNode {
  const { go } = usePanel()
  return (
    <button class="link code" onClick={() => go({ tab: 'Mutations', mutationId })}>
      {mutationLabel(mutationId, mutationKey)}
    </button>
  )
}
