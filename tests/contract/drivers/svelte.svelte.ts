import * as binding from '@freshet/svelte-query'
import { flushSync, mount, unmount } from 'svelte'
import { fromStore, toStore } from 'svelte/store'
import { adaptHooks, type Driver, type Hooks } from '../driver'
import Provided from './Provided.svelte'

const call = (name: string, ...inputs: unknown[]) =>
  ((binding as any)[`create${name}`] ?? (binding as any)[`use${name}`])(...inputs)

const driverWith = (hooks: Hooks): Driver => ({
  mount(target, client, setup) {
    let prop = $state(0)
    let provided = $state.raw(client)
    const app = mount(Provided, {
      target,
      props: {
        get client() {
          return provided
        },
        setup: () => setup(hooks, () => prop),
      },
    })
    return {
      setProp: (value) => (prop = value),
      setClient: (next) => (provided = next),
      unmount: () => void unmount(app),
    }
  },
  async settle(change) {
    await change()
    flushSync()
  },
})

export const svelteRunes = driverWith(
  adaptHooks(
    (name, options, client) => {
      const result = call(name, options, client)
      return () => (name.startsWith('Is') ? result.current : result)
    },
    (entity: any, id: any) => {
      const item = binding.createEntity(entity, id)
      return () => item.current
    },
  ),
)

/** Options go in as a store, and the result is read as `$result` would read it. */
export const svelteStores = driverWith(
  adaptHooks(
    (name, options, client) => {
      const given = call(name, name === 'Outbox' ? options : options && toStore(options), client)
      const isPair = name === 'RemoteState'
      const result = fromStore(isPair ? given[0] : given)
      return () => (isPair ? [result.current, given[1]] : result.current)
    },
    (entity: any, id: any) => {
      const item = fromStore(binding.createEntity(entity, toStore(id)))
      return () => item.current
    },
  ),
)
