import {
  isTemporaryId,
  mergeThreeWay,
  mutationOptions,
  type QueryClient,
  type SaveStatus,
} from '@freshet/query-core'
import { api } from './api'
import type { Task } from './model'
import { scope } from './mutations'
import { TAB_LABELS } from './page'
import { taskQuery, Tasks } from './queries'
import { TaskSchema } from './schemas'

const editedFields = ({ title, priority, notes }: Task) => ({ title, priority, notes })

/** Saves the editor's draft, which is the whole task. */
export const saveDraft = mutationOptions({
  mutationKey: ['task', 'edit'],
  ...api.mutation<Task, Task>({
    url: ({ id }) => `/tasks/${id}`,
    method: 'PATCH',
    // The server refuses to overwrite an edit that this draft has not seen.
    headers: ({ version }) => ({ 'If-Match': `"${version}"` }),
    body: editedFields,
    schema: TaskSchema,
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
    initialData() {
      const known = Tasks.get(client, id)
      return known?.notes === undefined ? undefined : known
    },
    initialDataUpdatedAt: 0,
  },
  mutationOptions: saveDraft,
  autoSaveOptions: { wait: 500, maxWait: 3000 },
  merge: mergeThreeWay<Task>,
})

export const withField =
  (name: keyof ReturnType<typeof editedFields>, value: string) =>
  (task: Task | undefined): Task | undefined =>
    task && { ...task, [name]: value }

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
