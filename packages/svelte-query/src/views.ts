// The ways in which a primitive shows its result.
import { FieldView, ReactiveView, shapeOfDepth, type Signal } from '@freshet/query-core/internal'
import { untrack } from 'svelte'
import { asStore } from './store'

export type ViewFactory = (
  result: any,
  createSignal: () => Signal,
  options: any,
) => Pick<FieldView, 'proxy' | 'show'>

/** An object whose fields are reactive one by one. */
export const byField: ViewFactory = (result, createSignal) => new FieldView(result, createSignal)

/** Any value, as `current`. */
export const asCurrent: ViewFactory = (result, createSignal) => {
  const view = new FieldView({ current: result }, createSignal)
  return { proxy: view.proxy, show: (current) => view.show({ current }) }
}

/** What `combine` gives, or else a list whose items are reactive field by field, and stores. */
export const asList: ViewFactory = (result, createSignal, { combine }) => {
  const view = new ReactiveView({ current: result }, shapeOfDepth(combine ? 1 : 2, createSignal))
  const list = untrack(() => view.proxy.current)
  const proxy = !combine
    ? new Proxy(list, { get: (_, field) => asStore(list[field]) })
    : typeof list === 'object'
      ? list
      : view.proxy
  return { proxy, show: (current) => view.show({ current }) }
}
