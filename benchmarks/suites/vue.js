import * as library from 'library'
import { createApp, h } from 'vue'
import { bindingCases, COMPONENTS } from './bindingCases.js'
import { freshQuery, times } from './work.js'

export const vue = bindingCases('Vue', library, (queryClient, show) => {
  const Task = {
    props: ['id'],
    setup(props) {
      const { data } = library.useQuery(() => freshQuery(props.id))
      return () => show(data.value)
    },
  }
  const app = createApp(() => times(COMPONENTS, (id) => h(Task, { id })))
  app.use(library.VueQueryPlugin, { queryClient }).mount(document.createElement('div'))
  return () => app.unmount()
})
