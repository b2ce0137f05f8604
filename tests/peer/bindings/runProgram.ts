import { vi } from 'vitest'
import { pass } from '../../support/time'
import type { Component, Driver, Library } from './driver'
import { itemKey, optionsOf, Server, textOf } from './hooks'
import type { Action, HookKind, Program } from './programs'

export interface RunOptions {
  /** See `Surroundings`. */
  readsState?: boolean
  /** Leaves out an action. It is asked once for each, in order. */
  skips?(action: Action, app: App, earlier: Action[]): boolean
}

/** Runs a program, and gives what is shown, cached and requested after each tick and each wait. */
export async function runProgram(
  driver: Driver,
  library: Library,
  program: Program,
  { readsState = false, skips }: RunOptions = {},
) {
  vi.clearAllTimers()
  vi.setSystemTime(1_000_000)
  const app = new App(driver, library, program, readsState)
  const trace: Array<ReturnType<App['snapshot']> & { after: string }> = []
  async function note(after: string, ms: number) {
    await pass(ms)
    trace.push({ after, ...app.snapshot() })
  }

  try {
    await note('mounting', 1)
    for (const { actions, inTransition, thenWait } of program.ticks) {
      const done: Action[] = []
      const run = () => {
        for (const action of actions) {
          if (skips?.(action, app, done)) continue
          app.perform(action)
          done.push(action)
        }
      }
      if (driver.runTick) driver.runTick(run, inTransition)
      else run()
      await pass(0)
      await note(JSON.stringify(done), 1)
      if (thenWait) await note(`${thenWait} ms`, thenWait)
    }
  } finally {
    app.unmount()
  }
  await note('unmounting', 4999)
  return trace
}

export class App {
  readonly client
  readonly unmount
  readonly #server = new Server()
  readonly #target = document.createElement('div')
  readonly #id
  readonly #enabled
  readonly #shown
  /** For each component, the hooks of its latest instance. */
  readonly #hooks: Array<Array<{ kind: HookKind; read(): any }>> = []
  /** Each time that data was cached under, or rendered beside, another id than its own. */
  readonly #mismatches: string[] = []
  #writes = 0

  constructor(driver: Driver, library: Library, program: Program, readsState: boolean) {
    const client = (this.client = new library.QueryClient({
      defaultOptions: { queries: { retryDelay: 811 }, mutations: { retryDelay: 811 } },
    }))
    const id = (this.#id = driver.cell(0))
    const enabled = (this.#enabled = driver.cell(true))
    this.#shown = program.components.map((plan) => driver.cell<boolean>(plan.shownAtFirst))
    const surroundings = { library, server: this.#server, readsState }
    // Solid runs a waiting transition's effects even if their page has gone meanwhile.
    let isMounted = true
    const components = program.components.map((plan, i): Component => ({
      plan,
      isShown: this.#shown[i]!.get,
      setup: (use, inputs) => {
        const hooks = (this.#hooks[i] = plan.hooks.map((hook) => ({
          kind: hook.kind,
          read: use(hook.kind, hook.style, optionsOf(hook, inputs, surroundings)),
        })))
        return () => {
          for (const { kind, read } of hooks) {
            if (readsState && isMounted && kind === 'query' && !read().isPlaceholderData)
              this.#checkIds(read().data, inputs.id, 'rendered beside')
          }
          return hooks.map(({ read }) => textOf(read())).join('\n') + '\n'
        }
      },
    }))
    if (readsState)
      client
        .getQueryCache()
        .subscribe(({ query }) =>
          this.#checkIds(query.state.data, query.queryKey[1].id, 'cached under'),
        )
    const inputs = {
      get id() {
        return id.get()
      },
      get enabled() {
        return enabled.get()
      },
    }
    const unmount = driver.mount({ library, client, target: this.#target, inputs, components })
    this.unmount = () => ((isMounted = false), unmount())
  }

  get shown() {
    return this.#target.textContent
  }

  snapshot() {
    const queries = this.client.getQueryCache().getAll()
    return {
      shown: this.shown.split('\n'),
      mismatches: this.#mismatches.splice(0),
      requests: this.#server.takeRequests(),
      cached: Object.fromEntries(
        queries.map(({ queryHash, state, observers }) => [
          queryHash,
          {
            // Through JSON, as a binding may have put its proxies in the cache.
            data: JSON.parse(JSON.stringify(state.data ?? null)),
            state: `${state.status} ${state.fetchStatus}${state.isInvalidated ? ' invalid' : ''}`,
            observers: observers.length,
          },
        ]),
      ),
      mutations: this.client
        .getMutationCache()
        .getAll()
        .map(({ options, state }) => `${JSON.stringify(options.mutationKey)} ${state.status}`),
    }
  }

  perform(action: Action): unknown {
    const { client } = this
    switch (action.kind) {
      case 'setId':
        return this.#id.set(action.id)
      case 'setEnabled':
        return this.#enabled.set(action.value)
      case 'toggle': {
        const i = action.index % this.#shown.length
        this.#hooks[i] = []
        return this.#shown[i]!.set(!this.#shown[i]!.get())
      }
      case 'invalidate':
        return client.invalidateQueries({ ...action.filters, refetchType: action.refetchType })
      case 'refetchQueries':
      case 'resetQueries':
      case 'cancelQueries':
        return client[action.kind](action.filters)
      case 'write':
        return client.setQueryData(itemKey(action.id), {
          id: action.id,
          version: `write ${++this.#writes}`,
        })
      case 'refetch':
        return this.#pick(action.index, 'query', 'infiniteQuery')?.refetch()
      case 'fetchNextPage':
        return this.#pick(action.index, 'infiniteQuery')?.fetchNextPage()
      case 'mutate':
        return this.#pick(action.index, 'mutation')?.mutate(this.#id.get())
      case 'reset':
        return this.#pick(action.index, 'mutation')?.reset()
      case 'failing':
        return (this.#server.isFailing = action.value)
    }
  }

  #checkIds(data: unknown, id: number, place: string) {
    for (const [, found] of JSON.stringify(data ?? null).matchAll(/"id":(\d)/g))
      if (Number(found) !== id) this.#mismatches.push(`item ${found} ${place} ${id}`)
  }

  #pick(index: number, ...kinds: HookKind[]) {
    const hooks = this.#hooks.flat().filter(({ kind }) => kinds.includes(kind))
    return hooks[index % hooks.length]?.read()
  }
}
