// The reader's app, as the manual's short samples imagine it. Each is given the names that it uses.
import type {
  DataTag,
  DehydratedState,
  HttpClient,
  MutationKey,
  MutationOptions,
  QueryClient,
} from '@freshet/query-core'
import type { JSX, ReactNode } from 'react'
import type { App, Ref } from 'vue'

export interface Task {
  id: number
  title: string
  done: boolean
}
export interface Post {
  id: number
  likes: number
}
export interface User {
  id: number
  name: string
}
export interface Doc {
  text: string
  version: number
}
interface Settings {
  theme: 'light' | 'dark'
  fontSize: number
}

/** What `queryOptions` gives. */
interface Declared<TData, TKey> {
  queryKey: DataTag<TKey, TData, Error>
  queryFn: () => Promise<TData>
}

export declare const client: QueryClient
export declare const id: number
export declare const ids: number[]
export declare const search: string
export declare const user: User
export declare const tasks: Task[]
export declare const comment: { mutate(comment: { taskId: number; text: string }): void }

export declare const tasksQuery: Declared<Task[], string[]>
export declare const docQuery: Declared<Doc, string[]>
export declare function taskQuery(id: number): Declared<Task, Array<string | number>>
export declare function postQuery(id: number): Declared<Post, Array<string | number>>
export declare const saveTask: MutationOptions<Task, Error, Task> & { mutationKey: MutationKey }

export declare function fetchTask(id: number, signal?: AbortSignal): Promise<Task>
export declare function fetchTasks(
  search: string,
  pageId: number,
  signal?: AbortSignal,
): Promise<{ tasks: Task[]; pageCount: number }>
export declare function fetchFeed(
  cursor: number,
): Promise<{ tasks: Task[]; nextCursor: number | null }>
export declare function fetchOwner(taskId: number): Promise<User>
export declare function fetchUsers(ids: number[], signal?: AbortSignal): Promise<User[]>
export declare function fetchNote(id: number): Promise<string>
export declare function fetchRates(): Promise<Record<string, number>>
export declare function postTask(task: { title: string }): Promise<Task>
export declare function patchTask(changes: Partial<Task> & { id: number }): Promise<Task>
export declare function deleteTask(id: number): Promise<void>
export declare function likePost(post: { id: number }): Promise<Post>
export declare function putNote(id: number, text: string): Promise<void>
export declare function load(): Promise<Settings>
export declare function update(changes: Partial<Settings>): Promise<void>
export declare function signIn(): Promise<void>
export declare function toast(message: string): void

export declare function Tasks(): JSX.Element
export declare function TaskList(props: { tasks: Task[] }): JSX.Element
export declare function Page(props: { client: QueryClient; state: DehydratedState }): JSX.Element
export declare function ErrorBoundary(props: {
  onReset: () => void
  children: ReactNode
}): JSX.Element

// Nuxt's auto-imports.
export declare function defineNuxtPlugin(
  setUp: (nuxt: { vueApp: App; hooks: { hook(name: string, run: () => void): void } }) => void,
): unknown
export declare function useState<T>(key: string): Ref<T | undefined>
export declare function $fetch<T>(url: string): Promise<T>
export declare const api: HttpClient
