import {
  defineEntity,
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
} from '@freshet/query-core'
import type { Chance } from '../chance'
import { apply, detailOf, initialState, keysOf, setSameField, type Operation } from './model'
import { responseTo, viewsOf, type View } from './views'

export interface Write {
  operation: Operation
  observer: MutationObserver<any, Error, any>
  isSent: boolean
  isApplied: boolean
  isOvertaken?: boolean
}

interface Message {
  /** Writes of one item reach the server in the order that they left. */
  keys?: string[]
  deliver(): void
}

/** A server, a network that delivers in any order, and one app. */
export class World {
  readonly client = new QueryClient({
    defaultOptions: { queries: { staleTime: Infinity, gcTime: Infinity, retry: false } },
  })
  readonly Task: any
  readonly User: any
  readonly views: View[]
  readonly mounted = new Map<View, { observer: any; stop(): void }>()
  readonly writes: Write[] = []
  readonly messages: Message[] = []
  /** The views whose data the client cannot be sure of, until they are refetched. */
  readonly excused = new Set<View>()
  readonly requests = new Map<View, number>()
  state = initialState()

  readonly #chance: Chance
  readonly #echoes: boolean
  readonly #answersWithItem: boolean
  #nextId = 100

  constructor(chance: Chance) {
    this.#chance = chance
    this.#echoes = chance.odds(0.3)
    this.#answersWithItem = chance.odds(0.7)
    const getVersion = chance.odds(0.5) ? (item: any) => item.version : undefined
    this.User = defineEntity<any>({ name: 'user', getVersion })
    this.Task = defineEntity<any>({ name: 'task', getVersion, nested: { owner: this.User } })
    this.views = viewsOf(this.Task, this.User)
  }

  get pending() {
    return this.writes.filter(({ observer }) => observer.getCurrentResult().isPending)
  }

  queryOf({ name }: View) {
    return this.client.getQueryCache().find<any>({ queryKey: [name] })
  }

  mount(view: View) {
    const options: any = {
      queryKey: [view.name],
      entities: view.entities,
      queryFn: ({ pageParam }: any) => this.#read(view, pageParam),
      initialPageParam: -Infinity,
      getNextPageParam: (page: any) => page.next,
    }
    const observer = new (view.kind === 'pages' ? InfiniteQueryObserver : QueryObserver)(
      this.client,
      options,
    )
    this.mounted.set(view, { observer, stop: observer.subscribe(() => {}) })
  }

  submit(operation: Operation, maker: (options: object) => any, variables: unknown, options = {}) {
    const mutationFn = () => this.#write(write)
    const observer = new MutationObserver<any, Error, any>(
      this.client,
      maker({ mutationFn, ...options }),
    )
    const write = { operation, observer, isSent: false, isApplied: false }
    this.writes.push(write)
    observer.mutate(variables).catch(() => {})
  }

  /** Somebody else's write, of which a socket tells at once. */
  push(operation: Operation) {
    const before = this.state
    this.state = apply(before, operation, this.#nextId++)
    // An ended write of the same field is history, even if it still waits for an earlier one.
    for (const write of this.writes) {
      if (write.isApplied && setSameField(write.operation, operation)) write.isOvertaken = true
    }
    this.#tell(operation, before)
  }

  deliver() {
    const { messages } = this
    const isFree = ({ keys }: Message, i: number) =>
      !messages.slice(0, i).some((each) => each.keys?.some((key) => keys?.includes(key)))
    const message = this.#chance.pick(messages.filter(isFree))
    if (message) messages.splice(messages.indexOf(message), 1)[0]!.deliver()
  }

  /** No client can say which numbers an item that it never saw was in. */
  excuseNumbers() {
    for (const view of this.views)
      if (['count', 'pages'].includes(view.kind)) this.excused.add(view)
  }

  #tell(operation: Operation, before = this.state) {
    const { client, state, Task, User } = this
    if (operation.type === 'rename')
      return User.put(client, { ...state.users[operation.userId - 1] })
    for (const key of keysOf(operation)) {
      const [old, task] = [before, state].map(({ tasks }) => tasks.find((each) => each.key === key))
      if (!old && !task) continue
      if (!Task.get(client, (task ?? old).id)) this.excuseNumbers()
      if (task) Task.put(client, detailOf(state, task))
      else Task.remove(client, old.id)
    }
  }

  #read(view: View, after: number) {
    this.requests.set(view, (this.requests.get(view) ?? 0) + 1)
    return new Promise((resolve) => {
      const serve = () => {
        const response = responseTo(view, this.state, after)
        const deliver = () => {
          // A first response is shown though it may hold a write, or lack what was pushed since.
          if (this.queryOf(view)?.state.data === undefined) this.excused.add(view)
          resolve(response)
        }
        this.messages.push({ deliver })
      }
      this.messages.push({ deliver: serve })
    })
  }

  #write(write: Write) {
    const { operation } = write
    write.isSent = true
    return new Promise((resolve, reject) => {
      const serve = () => {
        const before = this.state
        const [key] = keysOf(operation)
        const isGone =
          ['update', 'like', 'delete'].includes(operation.type) &&
          !before.tasks.some((task) => task.key === key)
        if (isGone || this.#chance.odds(0.2)) {
          return this.messages.push({ deliver: () => reject(new Error('refused')) })
        }
        const state = (this.state = apply(before, operation, this.#nextId++))
        write.isApplied = true
        if (this.#echoes) this.#tell(operation, before)
        const task = state.tasks.find((each) => each.key === key)
        const item =
          operation.type === 'rename'
            ? { ...state.users[operation.userId - 1] }
            : task && detailOf(state, task)
        const answer = this.#answersWithItem || operation.type === 'create' ? item : undefined
        return this.messages.push({ deliver: () => resolve(answer) })
      }
      this.messages.push({ keys: keysOf(operation), deliver: serve })
    })
  }
}
