import * as ours from '@freshet/svelte-query'
import * as peer from '@tanstack/svelte-query'
import { mount, unmount } from 'svelte'
import { fromStore, toStore } from 'svelte/store'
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

/** Each gives an accessor. */
const STYLES: Record<string, (get: Getter) => Getter> = {
  accessor: (get) => get,
  derived(get) {
    const options = $derived(get())
    return () => options
  },
  'property getters'(get) {
    const options = withGetters(get)
    return () => options
  },
  store(get) {
    const store = fromStore(toStore(get))
    return () => store.current
  },
}

const hooksOf =
  (library: Library): UseHook =>
  (kind, style, get) => {
    const name = kind[0]!.toUpperCase() + kind.slice(1)
    const create = library[`create${name}`]
    // The peer's counters take no accessor.
    const result = create ? create(STYLES[style]!(get)) : library[`use${name}`](withGetters(get))
    return () => (name.startsWith('Is') ? result.current : result)
  }

export const svelte: Driver = {
  ours: ours as never,
  peer: peer as never,
  styles: Object.keys(STYLES),
  cell(initial) {
    let value = $state.raw(initial)
    return { get: () => value, set: (next) => void (value = next) }
  },
  mount(page) {
    const app = mount(Page, { target: page.target, props: { page, use: hooksOf(page.library) } })
    return () => void unmount(app)
  },
}
