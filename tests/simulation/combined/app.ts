import type {
  AutoSyncObserver,
  MutationOptions,
  OutboxObserver,
  QueryClient,
} from '@freshet/query-core'
import type { KeyValueStorage, Persistence } from '@freshet/query-persist'
import { weightOf } from '../modelServer'
import { PORTAL, type Network } from './network'
import type { Freshet } from './platform/freshet'
import type { Page } from './platform/page'
import type { Comment, Note, Project, Reply, Route, Task } from './server'
import { Statuses, type Status } from './statuses'

/** A query is missing until it has been restored. */
export interface Screen {
  projects?: Project[]
  tasks?: Task[]
  comments?: Comment[]
  votes?: bigint
  notes?: Note[]
}

export interface AppParts {
  page: Page
  freshet: Freshet
  network: Network
  storage: KeyValueStorage
  /** Without refetches, the answers to writes alone have to bring the screen to the server's data. */
  refetchesAfterWrites: boolean
  /** The lists that the page shows. */
  lists: ReadonlyArray<keyof Screen>
  onStatus(n: number, status: Status, error?: unknown): void
  onCallbacks(n: number): void
  onError(error: unknown): void
}

/** The note that is saved through `optimisticUpdate`, and so is kept up to date in the list too. */
export const LISTED_NOTE = 1

/** A small project planner, written as a user of Freshet would write it. */
export class App {
  readonly page: Page
  readonly freshet: Freshet
  readonly client: QueryClient
  readonly persistence: Persistence
  readonly editors = new Map<number, { observer: AutoSyncObserver<Note>; close(): void }>()
  readonly outbox: OutboxObserver
  readonly statuses: Statuses
  /** What the components were last given. */
  readonly screen: Screen = {}
  isRestored = false
  isLeaving = false

  readonly #parts: AppParts

  constructor(parts: AppParts) {
    const { freshet, storage, onError } = (this.#parts = parts)
    this.page = parts.page
    this.freshet = freshet
    const client = (this.client = new freshet.QueryClient({
      defaultOptions: {
        queries: { retry: true, retryDelay: 40 },
        mutations: { retryDelay: 40 },
      },
      mutationCache: new freshet.MutationCache({
        onSettled(_data, _error, _variables, _result, { meta }) {
          if (meta) parts.onCallbacks(meta.n as number)
        },
      }),
    }))
    this.outbox = new freshet.OutboxObserver(client)
    this.statuses = new Statuses(this, parts.onStatus)
    for (const [route, options] of Object.entries(this.#mutations()))
      client.setMutationDefaults([route], options)

    this.persistence = freshet.persistClient(client, {
      name: 'planner',
      storage,
      onError: (error) => ['refused', 'blocked'].includes(error.code) || onError(error),
    })
    void this.persistence.restored.then(() => (this.isRestored = true))
    freshet.syncTabs(client, { name: 'planner', onError })
    client.mount()
    for (const list of parts.lists) {
      new freshet.QueryObserver<any>(client, this.#query([list])).subscribe(
        ({ data }) => (this.screen[list] = data),
      )
    }
  }

  submit(route: Route, n: number, variables: unknown, options: MutationOptions): void {
    new this.freshet.MutationObserver<unknown, Error, any>(this.client, {
      ...options,
      mutationKey: [route, n],
      meta: { n, name: `write ${n}`, durable: options.durable },
    })
      .mutate(variables)
      .catch(() => {})
  }

  cancel(n: number): void {
    void this.client.cancelMutations({ predicate: ({ meta }) => meta?.n === n })
  }

  openEditor(id: number): void {
    const { AutoSyncObserver, mergeThreeWay, optimisticUpdate } = this.freshet
    const save = { mutationFn: this.#send('saveNote'), retry: 1 }
    const observer = new AutoSyncObserver<Note>(this.client, {
      queryOptions: this.#query(['note', id]),
      mutationOptions:
        id === LISTED_NOTE
          ? optimisticUpdate({ ...save, queryKey: ['notes'] })
          : { ...save, invalidates: [['notes']] },
      autoSaveOptions: { wait: 40, maxWait: 150 },
      merge: mergeThreeWay,
    })
    const stop = observer.subscribe(() => {})
    this.editors.set(id, { observer, close: () => this.editors.delete(id) && stop() })
  }

  #mutations(): Record<Exclude<Route, 'saveNote'>, MutationOptions<any, any, any>> {
    const { optimisticCreate, optimisticUpdate, optimisticDelete } = this.freshet
    const writing = (route: Route, list: string) => ({
      mutationFn: this.#send(route),
      invalidates: this.#parts.refetchesAfterWrites ? [[list]] : undefined,
    })
    const inList = (route: Route, list: string) => ({ ...writing(route, list), queryKey: [list] })
    const owner = { name: 'nobody yet' }
    return {
      addProject: optimisticCreate({
        ...inList('addProject', 'projects'),
        placeholder: ({ tag, title }: Project) => ({ tag, title, owner }),
      }),
      addTask: optimisticCreate({
        ...inList('addTask', 'tasks'),
        placeholder: ({ tag, title, projectId }: Task) => ({
          tag,
          title,
          projectId,
          owner,
          likes: 0n,
        }),
      }),
      moveTask: optimisticUpdate(inList('moveTask', 'tasks')),
      likeTask: optimisticUpdate({
        ...inList('likeTask', 'tasks'),
        updater: (task: Task, { n }: any) => ({ ...task, likes: task.likes + weightOf(n) }),
      }),
      deleteTask: optimisticDelete(inList('deleteTask', 'tasks')),
      comment: {
        ...writing('comment', 'comments'),
        optimistic: ({ tag, about }, patch) =>
          patch<Comment[]>(['comments'], (all) => [...all, { tag, about }]),
      },
      vote: {
        ...writing('vote', 'votes'),
        optimistic: ({ n }, patch) => patch<bigint>(['votes'], (votes) => votes + weightOf(n)),
      },
    }
  }

  #query(queryKey: unknown[]) {
    const { network, page } = this.#parts
    return { queryKey, queryFn: () => network.read(page, queryKey).then(this.#bodyOf) }
  }

  #send(route: Route) {
    const { network, page } = this.#parts
    return (body: any, { idempotencyKey, meta }: any) =>
      network
        .write(page, { route, body, idempotencyKey, n: meta?.n })
        // The outbox has to see through a portal by itself.
        .then((reply) => (meta?.durable && reply.body === PORTAL ? PORTAL : this.#bodyOf(reply)))
  }

  readonly #bodyOf = ({ status, body }: Reply): any => {
    if (body === PORTAL) return JSON.parse(body)
    if (status < 400) return body
    throw new this.freshet.HttpError(`Status ${status}`, { status, headers: new Headers() }, body)
  }
}
