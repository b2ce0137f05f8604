import type { Mutation } from '@freshet/query-core'
import type { InspectedDraft } from '@freshet/query-core/internal'
import type { VNode } from 'preact'
import { usePanel } from '../context'
import { NoDetail } from '../parts/Detail'
import { WindowedList } from '../parts/WindowedList'
import { DraftDetail, DraftRow } from './DraftDetail'
import { MutationDetail, MutationRow } from './MutationDetail'
import { unfinishedWrites } from './stages'

type Write = Mutation | InspectedDraft

const isDraft = (write: Write): write is InspectedDraft => 'identity' in write
const identityOf = (write: Write): object => (isDraft(write) ? write.identity : write)

const row = (write: Write): VNode =>
  isDraft(write) ? <DraftRow draft={write} /> : <MutationRow mutation={write} />

/** Everything that the user has done and the server has not confirmed. */
export function WritesView(): VNode {
  const { session, place, go } = usePanel()
  const writes: Write[] = [...session.port.unsavedDrafts(), ...unfinishedWrites(session)]
  const index = writes.findIndex((write) => identityOf(write) === place.write)
  const selected = writes[index]

  return (
    <div class="split">
      <WindowedList
        label="Writes"
        items={writes}
        selected={index}
        onSelect={(write) => go({ write: identityOf(write) })}
        keyOf={identityOf}
        layout={() => ({ row })}
        empty="No write is pending or has failed, and no draft is unsaved."
      />
      {!selected ? (
        <NoDetail>
          Choose a write to see what it waits for or why it failed, and to act on it.
        </NoDetail>
      ) : isDraft(selected) ? (
        <DraftDetail key={selected.identity} draft={selected} />
      ) : (
        <MutationDetail key={selected} mutation={selected} />
      )}
    </div>
  )
}
