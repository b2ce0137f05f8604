import * as ours from '@freshet/vue-query'
import * as peer from '@tanstack/vue-query'
import {
  computed,
  createApp,
  defineComponent,
  h,
  isRef,
  onErrorCaptured,
  proxyRefs,
  reactive,
  ref,
  shallowRef,
  Suspense,
} from 'vue'
import type { Component, Driver, Page, UseHook } from '../driver'
import { adapt, wouldDiffer } from './differences'

type Getter = () => any

const mapFields = (get: Getter, wrap: (get: Getter, field: string) => unknown) =>
  Object.fromEntries(Object.keys(get()).map((field) => [field, wrap(() => get()[field], field)]))

/** A ref for each option, apart from a key, whose second part `wrapId` makes. */
const byField = (get: Getter, wrapId: (getId: Getter) => unknown): object =>
  mapFields(get, (getField, field) => {
    if (field === 'filters') return byField(getField, wrapId)
    if (!field.endsWith('Key')) return computed(getField)
    return [getField()[0], wrapId(() => getField()[1].id)]
  })

const STYLES: Record<string, (get: Getter) => unknown> = {
  getter: (get) => get,
  computed: (get) => computed(get),
  'a ref for each option': (get) => mapFields(get, (getField) => computed(getField)),
  'a ref in the key': (get) => byField(get, (getId) => ({ id: computed(getId) })),
  'a reactive object in the key': (get) => byField(get, (id) => reactive({ id: computed(id) })),
  'getters for enabled and in the key': (get) => ({
    ...byField(get, (getId) => (get().queryFn ? () => ({ id: getId() }) : { id: computed(getId) })),
    ...('enabled' in get() && { enabled: () => get().enabled }),
  }),
  'a reactive object': (get) => reactive(mapFields(get, (getField) => computed(getField))),
  'property getters': (get) =>
    Object.defineProperties(
      {},
      mapFields(get, (getField) => ({ get: getField, enumerable: true })) as PropertyDescriptorMap,
    ),
}

/** `useQueries` takes a plain object, so the style applies to its list or to each query in it. */
function listOptions(style: string, get: Getter) {
  const { combine } = get()
  if (style === 'getter') return { combine, queries: () => get().queries }
  // A query that has dropped off the list may be read once more.
  const styled = (first: object, i: number) => STYLES[style]!(() => get().queries[i] ?? first)
  return { combine, queries: computed(() => get().queries.map(styled)) }
}

function componentOf({ library, inputs }: Page, { plan, setup }: Component) {
  return defineComponent({
    props: ['id', 'enabled'],
    setup(props) {
      const loads: Array<() => Promise<unknown>> = []
      const use: UseHook = (kind, style, get) => {
        const options = kind === 'queries' ? listOptions(style, get) : STYLES[style]!(get)
        const result = library[`use${kind[0]!.toUpperCase()}${kind.slice(1)}`](options)
        if (result.suspense) loads.push(result.suspense)
        return () => (isRef(result) ? result.value : proxyRefs(result))
      }
      const text = setup(use, plan.takesProps ? props : inputs)
      const render = () => h('p', text())
      return plan.suspends ? Promise.all(loads.map((load) => load())).then(() => render) : render
    },
  })
}

const Boundary = defineComponent((_, { slots }) => {
  const caught = ref<Error>()
  onErrorCaptured((error) => ((caught.value ??= error), false))
  return () => (caught.value ? `caught ${caught.value.message}\n` : slots.default!())
})

export const vue: Driver = {
  ours: ours as never,
  peer: peer as never,
  styles: Object.keys(STYLES),
  wouldDiffer,
  adapt,
  cell(initial) {
    const cell = shallowRef(initial)
    return { get: () => cell.value, set: (value) => void (cell.value = value) }
  },
  mount(page) {
    const renders = page.components.map((component, key) => {
      const Inner = componentOf(page, component)
      const inner = () => h(Inner, component.plan.takesProps ? { ...page.inputs } : {})
      const suspended = () => h(Suspense, null, { default: inner, fallback: () => 'waiting\n' })
      return () =>
        component.isShown() && h(Boundary, { key }, component.plan.suspends ? suspended : inner)
    })
    const app = createApp(() => renders.map((render) => render()))
    app.use(page.library.VueQueryPlugin, { queryClient: page.client }).mount(page.target)
    return () => app.unmount()
  },
}
