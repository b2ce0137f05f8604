import { useQueryClient } from '@freshet/solid-query'
import { createMemo, onCleanup } from 'solid-js'
import type { DevtoolsProps, MountDevtools } from '../shell/options'

export function createDevtools(mount: MountDevtools): (props: DevtoolsProps) => null {
  return function QueryDevtools(props) {
    // A memo, as Solid 1 and 2 agree on those, and not on effects.
    createMemo(() => {
      const { client, ...options } = props
      onCleanup(mount(useQueryClient(client), options))
    })
    return null
  }
}
