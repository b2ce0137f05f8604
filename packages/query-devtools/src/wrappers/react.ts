import { useQueryClient } from '@freshet/react-query'
import { useInsertionEffect } from 'react'
import type { DevtoolsProps, MountDevtools } from '../shell/options'

export function createDevtools(mount: MountDevtools): (props: DevtoolsProps) => null {
  return function QueryDevtools({ client: given, initialIsOpen, buttonPosition, position, theme }) {
    const client = useQueryClient(given)
    // This effect runs before any hook subscribes, and is not undone while a boundary suspends.
    useInsertionEffect(
      () => mount(client, { initialIsOpen, buttonPosition, position, theme }),
      [client, initialIsOpen, buttonPosition, position, theme],
    )
    return null
  }
}
