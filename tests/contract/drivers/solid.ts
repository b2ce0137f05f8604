import * as binding from '@freshet/solid-query'
import { createComponent, createSignal } from 'solid-js'
import { render } from 'solid-js/web'
import { adaptHooks, type Driver } from '../driver'

const hooks = adaptHooks((name, options, client) => {
  const result = (binding as any)[`use${name}`](options, client)
  return typeof result === 'function' ? result : () => result
}, binding.useEntity as any)

export const solid: Driver = {
  mount(target, client, setup) {
    const [prop, setProp] = createSignal(0)
    const [provided, setClient] = createSignal(client)
    const tree = () =>
      createComponent(binding.QueryClientProvider, {
        get client() {
          return provided()
        },
        get children(): any {
          return createComponent(() => setup(hooks, prop) as any, {})
        },
      })
    return { setProp, setClient, unmount: render(tree, target) }
  },
  async settle(change) {
    await change()
    await Promise.resolve()
  },
}
