import {
  isTemporaryId,
  mergeThreeWay,
  mutationOptions,
  type QueryClient,
  type SaveStatus,
} from '@freshet/query-core'
import { api } from './api'
import type { Draft, Task } from './model'
import { scope } from './mutations'
import { TAB_LABELS } from './page'
import { taskQuery, Tasks } from './queries'
import { DraftSchema } from './schemas'

const editedFields = ({ title, priority, notes }: Draft) => ({ title, priority, notes })

export const saveDraft = mutationOptions({
  mutationKey: ['task', 'edit'],
  ...api.mutation<Draft, Draft>({
    url: ({ id }) => `/tasks/${id}`,
    method: 'PATCH',
    // The server refuses to overwrite an edit that this draft has not seen.
    headers: ({ version }) => ({ 'If-Match': `"${version}"` }),
    body: editedFields,
    schema: DraftSchema,
  }),
  optimistic: (draft, patch) =>
    Tasks.patch(patch, draft.id, (task) => ({ ...task, ...editedFields(draft) })),
  // After a refusal, the other edit is fetched and merged in, and the draft is saved again.
  invalidates: ({ id }, saved) => (saved ? [] : [taskQuery(id).queryKey]),
  scope,
  durable: true,
})

/** For `useAutoSync`. */
export const taskEditor = (client: QueryClient, id: number) => ({
  queryOptions: {
    ...taskQuery(id),
    // A task that is not on the server yet cannot be fetched, but its row has every field.
    enabled: !isTemporaryId(id),
    initialData(): Draft | undefined {
      const known = Tasks.get(client, id)
      if (known?.notes === undefined) return undefined
      return { id, version: known.version, ...editedFields(known) }
    },
    initialDataUpdatedAt: 0,
  },
  mutationOptions: saveDraft,
  autoSaveOptions: { wait: 500, maxWait: 3000 },
  merge: mergeThreeWay<Draft>,
})

export const withField =
  (name: keyof ReturnType<typeof editedFields>, value: string) =>
  (draft: Draft | undefined): Draft | undefined =>
    draft && { ...draft, [name]: value }

export const SAVE_LABELS: Record<SaveStatus, string> = {
  saved: 'Saved',
  unsaved: 'Editing',
  saving: 'Saving…',
  paused: 'Queued',
  error: 'Not saved',
}

export const headingOf = (id: number): string => (isTemporaryId(id) ? 'Unsent task' : `Task ${id}`)

export const stateLabel = (task: Task | undefined): string =>
  task ? TAB_LABELS[task.done ? 'done' : 'open'] : 'Deleted'
