import * as ours from '@freshet/solid-query'
import * as peer from '@tanstack/solid-query'
import {
  createComponent,
  createComputed,
  createMemo,
  createSignal,
  mergeProps,
  Show,
  startTransition,
  Suspense,
  untrack,
  useTransition,
} from 'solid-js'
import { createStore } from 'solid-js/store'
import { render } from 'solid-js/web'
import { paragraph, within, withinErrorBoundary } from '../../support/solid'
import {
  followsChange,
  isRetrying,
  showsMutations,
  usesHook,
  withOptions,
} from '../bindings/coreDifferences'
import type { Component, Driver, Page, UseHook } from '../bindings/driver'

type Getter = () => any

const constant = (value: unknown) => () => value

function withGetters(get: Getter): object {
  const fields = Object.keys(untrack(get)).map((field) => [
    field,
    { get: () => get()[field], enumerable: true },
  ])
  return Object.defineProperties({}, Object.fromEntries(fields))
}

function inStore(get: Getter): object {
  const [store, setStore] = createStore(untrack(get))
  createComputed(() => setStore(get()))
  return store
}

const STYLES: Record<string, (get: Getter) => Getter> = {
  accessor: (get) => get,
  memo: (get) => createMemo(get),
  signal(get) {
    const [options, setOptions] = createSignal()
    createComputed(() => setOptions(get()))
    return options
  },
  'property getters': (get) => constant(withGetters(get)),
  'merged props': (get) => constant(mergeProps({}, get)),
  store: (get) => constant(inStore(get)),
}

function Instance({ library, inputs }: Page, { plan, setup }: Component) {
  const use: UseHook = (kind, style, get) => {
    const result = library[`use${kind[0]!.toUpperCase()}${kind.slice(1)}`](STYLES[style]!(get))
    return typeof result === 'function' ? result : () => result
  }
  const text = setup(use, inputs)
  // Props are getters like `inputs`, so that flag picks the reader: a transition runs memos as it
  // goes, and markup only as it ends.
  return paragraph(plan.takesProps ? text : createMemo(text))
}

let isInTransition = false
let wasWaiting = false
const [isWaiting] = useTransition()

export const solid: Driver = {
  ours: ours as never,
  peer: peer as never,
  styles: Object.keys(STYLES),
  cell(initial) {
    const [get, set] = createSignal(initial)
    return { get, set: (value) => void set(() => value) }
  },
  mount(page) {
    const slot = (component: Component) => {
      const shown = () =>
        createComponent(Show as any, {
          get when() {
            return component.isShown()
          },
          get children() {
            return withinErrorBoundary(
              (error) => `caught ${error.message}\n`,
              () => createComponent(() => Instance(page, component), {}),
            )
          },
        })
      return component.plan.suspends ? within(Suspense, { fallback: 'waiting\n' }, shown) : shown()
    }
    const { library, client, components, target } = page
    return render(
      () => within(library.QueryClientProvider, { client }, () => components.map(slot)),
      target,
    )
  },
  runTick(actions, inTransition) {
    isInTransition = inTransition
    wasWaiting = isWaiting()
    if (inTransition) void startTransition(actions)
    else actions()
  },
  adapt(program) {
    const { disabledBy } = program.components[0]!.hooks[0]!.options
    const hasList = usesHook(program, 'queries')
    // Beside `useIsFetching`, the peer's lists stay subscribed after they have gone.
    const components = program.components.map((component) => ({
      ...component,
      // They also show the new screen's results while a transition waits.
      suspends: component.suspends && !hasList,
      // On the peer, only a memo that reads the data holds a transition.
      takesProps: component.takesProps && !component.suspends,
      hooks: component.hooks.map((hook) =>
        hasList && hook.kind === 'isFetching' ? { ...hook, kind: 'isMutating' as const } : hook,
      ),
    }))
    return withOptions(
      { ...program, components },
      ({ throwOnError }, { usesSignal, retry, seeded }, kind) => ({
        // Hooks set their options in another order, and a query keeps those that came last.
        usesSignal,
        seeded,
        disabledBy,
        // A query that gets `skipToken` between retries.
        retry: disabledBy === 'skipToken' ? false : retry,
        // The peer's lists cannot be combined, and throw nothing.
        combines: false,
        throwOnError: throwOnError && kind !== 'queries',
      }),
    )
  },
  wouldDiffer(action, situation) {
    const { program } = situation
    if (action.kind === 'setId' && showsMutations(situation)) return true
    if (action.kind === 'setId' && usesHook(program, 'queries') && isRetrying(situation))
      return true
    // What the old screen does while a transition waits is left to settling.test.ts.
    if (!isInTransition) return wasWaiting
    // The peer goes on waiting for a component that the transition has removed.
    if (action.kind === 'toggle' && wasWaiting) return true
    // A client call inside a transition is a part of it.
    const mayWait = program.components.some(({ suspends }) => suspends)
    const setsState = ['setId', 'setEnabled', 'toggle'].includes(action.kind)
    return followsChange(action, situation) || (mayWait && !setsState)
  },
}
