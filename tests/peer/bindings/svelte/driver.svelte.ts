import * as ours from '@freshet/svelte-query'
import * as peer from '@tanstack/svelte-query'
import { mount, unmount } from 'svelte'
import { derived as derivedStore, fromStore, writable } from 'svelte/store'
import {
  followsChange,
  isRetrying,
  mayFail,
  showsMutations,
  usesHook,
  withOptions,
} from '../coreDifferences'
import type { Driver, Library, UseHook } from '../driver'
import Page from './Page.svelte'

type Getter = () => any

const withGetters = (get: Getter) =>
  Object.defineProperties(
    {},
    Object.fromEntries(
      Object.keys(get()).map((field) => [field, { get: () => get()[field], enumerable: true }]),
    ),
  )

/** Tells the stores of options that a cell has been set. */
const changes = writable({})

/** The peer only takes accessors. */
const STYLES: Record<string, (get: Getter, library: unknown) => unknown> = {
  accessor: (get) => get,
  derived(get) {
    const options = $derived(get())
    return () => options
  },
  'property getters'(get) {
    const options = withGetters(get)
    return () => options
  },
  store(get, library) {
    const store = derivedStore(changes, get)
    if (library === ours) return store
    const state = fromStore(store)
    return () => state.current
  },
}

const hooksOf =
  (library: Library): UseHook =>
  (kind, style, get) => {
    const name = kind[0]!.toUpperCase() + kind.slice(1)
    const create = library[`create${name}`]
    // The peer's counters take no accessor.
    const result = create
      ? create(STYLES[style]!(get, library))
      : library[`use${name}`](withGetters(get))
    return () => (name.startsWith('Is') ? result.current : result)
  }

export const svelte: Driver = {
  ours: ours as never,
  peer: peer as never,
  styles: Object.keys(STYLES),
  wouldDiffer(action, situation) {
    const { program, client, earlier } = situation
    // The peer stops the retries of a list's queries whenever its options are read again.
    const mayRetryInList = usesHook(program, 'queries') && mayFail(program) && client.isFetching()
    if (mayRetryInList && /^(set|toggle)/.test(action.kind)) return true
    switch (action.kind) {
      case 'setId':
        // The peer may cache an empty query for a key that lasted less than a tick.
        if (earlier.some(({ kind }) => kind === 'setId')) return true
        return isRetrying(situation) || showsMutations(situation)
      case 'toggle':
        // The peer aborts a fetch that one component leaves as another comes.
        if (client.isFetching() && earlier.some(({ kind }) => kind === 'toggle')) return true
        return isRetrying(situation)
      case 'cancelQueries':
        // The peer's lists fetch again whenever their options are read again.
        return usesHook(program, 'queries')
      default:
        return followsChange(action, situation)
    }
  },
  adapt(program) {
    const hasList = usesHook(program, 'queries')
    // The peer throws `state_unsafe_mutation` when a list starts a fetch that a counter hears of.
    const components = program.components.map((component) => ({
      ...component,
      hooks: component.hooks.map((hook) =>
        hasList && hook.kind === 'isFetching' ? { ...hook, kind: 'isMutating' as const } : hook,
      ),
    }))
    return withOptions({ ...program, components }, (_, { usesSignal, retry, seeded }) => ({
      // The peer ignores it.
      throwOnError: false,
      // We fetch on mount and the peer at once, and whichever hook is first brings these.
      usesSignal,
      retry,
      seeded,
      // The peer mounts a whole list again when its options change.
      ...(hasList && {
        usesSignal: false,
        refetchOnMount: false,
        retryOnMount: false,
        refetchInterval: false,
        disabledBy: undefined,
      }),
    }))
  },
  cell(initial) {
    let value = $state.raw(initial)
    return { get: () => value, set: (next) => ((value = next), changes.set({})) }
  },
  mount(page) {
    const app = mount(Page, { target: page.target, props: { page, use: hooksOf(page.library) } })
    return () => void unmount(app)
  },
}
