import type * as Core from '@freshet/query-core'
import type { Action, ComponentPlan, HookKind, Program } from './programs'

/** A binding's exports: ours or the peer's. */
export type Library = typeof Core & Record<string, any>

/** A piece of the framework's reactive state. */
export interface Cell<T> {
  get(): T
  set(value: T): void
}

/** What the options of every hook depend on. Reading it is tracked. */
export interface Inputs {
  readonly id: number
  readonly enabled: boolean
}

/**
 * Calls the library's hook of that kind, with the options given in one of the driver's styles. It
 * returns a function that reads the result as plain fields, as an array of those, or as a number.
 */
export type UseHook = (kind: HookKind, style: string, getOptions: () => any) => () => any

export interface Component {
  plan: ComponentPlan
  /** Reading this is tracked. */
  isShown(): boolean
  /** Calls the hooks, and returns the function that works out the component's text. */
  setup(use: UseHook, inputs: Inputs): () => string
}

export interface Page {
  library: Library
  client: Core.QueryClient
  target: HTMLElement
  /** A component gets these as they are, or through its props if its plan says so. */
  inputs: Inputs
  components: Component[]
}

/** What a driver may look at to keep a program away from a deliberate difference. */
export interface Situation {
  program: Program
  client: Core.QueryClient
  /** The text on the page. */
  shown: string
  /** What has been done so far in this tick. */
  earlier: Action[]
}

/** All that the comparison needs to know of a framework. */
export interface Driver {
  ours: Library
  peer: Library
  /** The names of the ways to give options. */
  styles: string[]
  cell<T>(initial: T): Cell<T>
  /**
   * Renders each component while it is shown: under the framework's suspense if its plan `suspends`,
   * and under a boundary that shows "caught" and the message. It returns the function that unmounts.
   */
  mount(page: Page): () => void
  /** Runs the actions of one tick, as an event handler would. The default is to call it. */
  runTick?(actions: () => void, inTransition: boolean): void
  /** Whether the action would meet a row of docs/migration.md. It is then left out on both sides. */
  wouldDiffer?(action: Action, situation: Situation): boolean
  /** Takes out of a program what the framework lacks, or what differs on purpose. */
  adapt?(program: Program): Program
}
