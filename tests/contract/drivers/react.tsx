import * as binding from '@freshet/react-query'
import { act, render } from '@testing-library/react'
import { adaptHooks, type Driver } from '../driver'

const hooks = adaptHooks((name, options) => {
  const result = (binding as any)[`use${name}`](options?.())
  return () => result
})

export const react: Driver = {
  mount(container, client, setup) {
    const App = ({ prop }: { prop: number }) => setup(hooks, () => prop)()
    const tree = (prop: number) => (
      <binding.QueryClientProvider client={client}>
        <App prop={prop} />
      </binding.QueryClientProvider>
    )
    const { rerender, unmount } = render(tree(0), { container })
    return { setProp: (prop) => rerender(tree(prop)), unmount }
  },
  settle: (change) => act(async () => void (await change())),
}
