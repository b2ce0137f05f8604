import { filledClient, keyOf, taskOf, until } from './work.js'

export const COMPONENTS = 2000

/** `mount(client, show)` mounts components that each pass their task to `show`, and returns the unmount. */
export function bindingCases(name, library, mount) {
  function stage() {
    const client = filledClient(library, COMPONENTS)
    const shown = [new Set(), new Set()]
    let unmount
    const untilShown = (version) => until(() => shown[version].size === COMPONENTS)
    return {
      mount() {
        unmount = mount(client, (task) => void (task && shown[task.version].add(task.id)))
        return untilShown(0)
      },
      update() {
        for (let i = 0; i < COMPONENTS; i++) client.setQueryData(keyOf(i), taskOf(i, 1))
        return untilShown(1)
      },
      end: () => (unmount(), client.clear()),
    }
  }

  return {
    [`${name}: mount 2,000 components`]() {
      const { mount, end } = stage()
      return { run: mount, end }
    },
    async [`${name}: update them`]() {
      const { mount, update, end } = stage()
      await mount()
      return { run: update, end }
    },
  }
}
