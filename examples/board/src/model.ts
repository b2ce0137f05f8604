/** The examples, by their folder and path. */
export const BOARDS = {
  react: 'React',
  vue: 'Vue',
  svelte: 'Svelte',
  solid: 'Solid',
  vanilla: 'Plain JS',
}

export const TABS = ['open', 'done', 'all'] as const

export type Tab = (typeof TABS)[number]

export const PRIORITIES = ['low', 'normal', 'high'] as const

export type Priority = (typeof PRIORITIES)[number]

/** A task as a list shows it. */
export interface TaskSummary {
  id: number
  /** Rises with each change, so that a late copy never replaces a newer one. */
  version: number
  title: string
  done: boolean
  priority: Priority
}

export interface Task extends TaskSummary {
  notes: string
}

/** What the editor holds. A save would have to wait for a queued tick that showed in it. */
export type Draft = Omit<Task, 'done'>

export type TaskFields = Omit<Task, 'id' | 'version'>

export interface TaskPage {
  tasks: TaskSummary[]
  /** How many tasks match, on all pages. */
  total: number
  nextCursor: number | null
}

/** A numbered page of all tasks. */
export interface TablePage {
  tasks: Task[]
  pageCount: number
}

export interface Session {
  /** How many tokens this browser has been given. */
  tokenCount: number
}

/** How badly the demo server behaves. */
export interface Faults {
  /** The mean of the milliseconds that a request takes, split at random between there and back. */
  latency: number
  /** The share of requests that fail, from 0 to 1. */
  failureRate: number
  /** The share of writes that are applied but never answered, from 0 to 1. */
  dropRate: number
}
