import type { ItemSummary } from '@freshet/query-core/internal'
import type { VNode } from 'preact'
import { formatCount } from '../format'
import { Detail } from '../parts/Detail'
import { MutationLink, QueryLink } from '../parts/links'
import { ChangeList } from '../values/ChangeList'
import { ValueTree } from '../values/ValueTree'
import { MutationBadge } from '../writes/MutationDetail'

const MOST = 20

const VERBS = { create: 'Creates it', update: 'Changes it', delete: 'Deletes it' }

const moreOf = ({ length }: unknown[]): string | false =>
  length > MOST && ` and ${formatCount(length - MOST)} more`

export function ItemDetail({ item }: { item: ItemSummary }): VNode {
  const { confirmed, shown, queryHashes, parents, edits } = item.inspect()
  const holders = queryHashes.slice(0, MOST).map((queryHash) => (
    <div>
      <QueryLink queryHash={queryHash} />
    </div>
  ))
  return (
    <Detail
      label="Item details"
      title={item.label}
      badges={null}
      facts={{
        'Held by': holders.length > 0 && [holders, moreOf(queryHashes)],
        'Nested in': parents.length > 0 && [parents.slice(0, MOST).join(', '), moreOf(parents)],
      }}
    >
      {edits.length > 0 && (
        <ol class="layers" aria-label="Pending edits">
          {edits.slice(0, MOST).map(({ mutation, type, after }, index) => (
            <li>
              <div class="title">
                <strong>{VERBS[type]}</strong>
                <MutationLink
                  mutationId={mutation.mutationId}
                  mutationKey={mutation.options.mutationKey}
                />
                <MutationBadge mutation={mutation} />
              </div>
              {type === 'update' && (
                <ChangeList before={index ? edits[index - 1]!.after : confirmed} after={after} />
              )}
            </li>
          ))}
          {moreOf(edits) && <li>{moreOf(edits)}</li>}
        </ol>
      )}
      <ValueTree name="Shown" value={shown} />
      {shown !== confirmed && <ValueTree name="Confirmed" value={confirmed} startsOpen={false} />}
    </Detail>
  )
}
