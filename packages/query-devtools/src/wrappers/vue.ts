import { useQueryClient } from '@freshet/vue-query'
import {
  defineComponent,
  toRaw,
  watch,
  type AllowedComponentProps,
  type ComponentCustomProps,
  type ComponentOptionsMixin,
  type CreateComponentPublicInstance,
  type SlotsType,
  type VNodeProps,
} from 'vue'
import type { DevtoolsProps, MountDevtools } from '../shell/options'

type None = Record<never, never>
type BuiltInProps = VNodeProps & AllowedComponentProps & ComponentCustomProps

/** `DefineSetupFnComponent<DevtoolsProps>`, in the names that Vue 3.3 has too. */
export type DevtoolsComponent = new (
  props: DevtoolsProps & BuiltInProps,
) => CreateComponentPublicInstance<
  DevtoolsProps,
  None,
  None,
  None,
  None,
  ComponentOptionsMixin,
  ComponentOptionsMixin,
  None,
  BuiltInProps,
  None,
  false,
  None,
  SlotsType
>

export function createDevtools(mount: MountDevtools): DevtoolsComponent {
  return defineComponent<DevtoolsProps>(
    (props) => {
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
