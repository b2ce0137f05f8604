import * as binding from '@freshet/react-query'
import { act, render } from '@testing-library/react'
import { adaptHooks, type Driver } from '../driver'

function useEntity(entity: any, id: () => any) {
  const item = binding.useEntity(entity, id())
  return () => item
}

const hooks = adaptHooks((name, options, client) => {
  const result = (binding as any)[`use${name}`](options?.(), client?.())
  return () => result
}, useEntity)

export const react: Driver = {
  mount(container, client, setup) {
    const App = ({ prop }: { prop: number }) => setup(hooks, () => prop)()
    let prop = 0
    const tree = () => (
      <binding.QueryClientProvider client={client}>
        <App prop={prop} />
      </binding.QueryClientProvider>
    )
    const { rerender, unmount } = render(tree(), { container })
    return {
      setProp: (value) => ((prop = value), rerender(tree())),
      setClient: (next) => ((client = next), rerender(tree())),
      unmount,
    }
  },
  settle: (change) => act(async () => void (await change())),
}
