import type { Query } from '@freshet/query-core'
import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import { usePanel } from '../context'
import { plural } from '../format'
import { Badge } from '../parts/controls'
import { MutationLink } from '../parts/links'
import { ChangeList } from '../values/ChangeList'
import { ValueTree } from '../values/ValueTree'
import { MutationBadge } from '../writes/MutationDetail'

const PAGE = 20

/** What each write's layer does to the confirmed data, in the order in which they apply. */
export function Layers({ query }: { query: Query }): VNode {
  const { port } = usePanel().session
  const [shown, setShown] = useState(PAGE)
  const layers = useMemo(() => port.layersOf(query), [query.state])
  return (
    <ol class="layers" aria-label="Layers">
      {layers.slice(0, shown).map(({ mutation, hasSucceeded, hasFailed, data }, index) => (
        <li>
          <div class="title">
            <strong>Layer {index + 1}</strong>
            {mutation && (
              <MutationLink
                mutationId={mutation.mutationId}
                mutationKey={mutation.options.mutationKey}
              />
            )}
            {hasSucceeded ? (
              <Badge tone="good">confirmed, behind earlier layers</Badge>
            ) : hasFailed ? (
              <Badge tone="bad">failed, kept until retried or discarded</Badge>
            ) : (
              mutation && <MutationBadge mutation={mutation} />
            )}
          </div>
          <ChangeList
            before={index ? layers[index - 1]!.data : port.confirmedData(query)}
            after={data}
          />
          <ValueTree name={`Data after layer ${index + 1}`} value={data} startsOpen={false} />
        </li>
      ))}
      {layers.length > shown && (
        <li>
          <button onClick={() => setShown(shown + PAGE)}>
            Show more of {plural(layers.length, 'layer')}
          </button>
        </li>
      )}
    </ol>
  )
}
