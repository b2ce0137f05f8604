import * as binding from '@freshet/vue-query'
import { createApp, isRef, nextTick, proxyRefs, ref } from 'vue'
import { adaptHooks, type Driver } from '../driver'

function entity(kind: any, id: () => any) {
  const item = binding.useEntity(kind, id)
  return () => item.value
}

const hooks = adaptHooks((name, options) => {
  const result = (binding as any)[`use${name}`](name === 'Outbox' ? options?.() : options)
  if (name === 'RemoteState') return () => [proxyRefs(result[0]), result[1]]
  return () => (isRef(result) ? result.value : proxyRefs(result))
}, entity)

export const vue: Driver = {
  hasFixedClient: true,
  mount(target, queryClient, setup) {
    const prop = ref(0)
    const app = createApp({ setup: () => setup(hooks, () => prop.value) })
    app.use(binding.VueQueryPlugin, { queryClient }).mount(target)
    return { setProp: (value) => (prop.value = value), unmount: () => app.unmount() }
  },
  async settle(change) {
    await change()
    await nextTick()
  },
}
