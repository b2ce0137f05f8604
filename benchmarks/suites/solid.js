import * as library from 'library'
import { createComponent, createRenderEffect, createRoot } from 'solid-js'
import { bindingCases, COMPONENTS } from './bindingCases.js'
import { freshQuery, times } from './work.js'

export const solid = bindingCases('Solid', library, (client, show) => {
  function Task(props) {
    const query = library.useQuery(
      () => freshQuery(props.id),
      () => client,
    )
    createRenderEffect(() => show(query.data))
  }
  return createRoot(
    (dispose) => (times(COMPONENTS, (id) => createComponent(Task, { id })), dispose),
  )
})
