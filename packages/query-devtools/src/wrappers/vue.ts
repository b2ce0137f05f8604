import { useQueryClient } from '@freshet/vue-query'
import { defineComponent, toRaw, watch, type DefineSetupFnComponent } from 'vue'
import type { DevtoolsProps, MountDevtools } from '../shell/options'

export function createDevtools(mount: MountDevtools): DefineSetupFnComponent<DevtoolsProps> {
  return defineComponent(
    (props: DevtoolsProps) => {
      const provided = props.client ?? useQueryClient()
      watch(
        () => ({ ...props }),
        ({ client = provided, ...options }, _, onCleanup) =>
          onCleanup(mount(toRaw(client), options)),
        { immediate: true },
      )
      return () => null
    },
    {
      name: 'QueryDevtools',
      props: {
        client: null,
        initialIsOpen: Boolean,
        buttonPosition: null,
        position: null,
        theme: null,
      },
    },
  )
}
