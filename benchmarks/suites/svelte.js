import * as library from 'library'
import { flushSync, mount, unmount } from 'svelte'
import { bindingCases, COMPONENTS } from './bindingCases.js'
import Tasks from './Tasks.svelte'

export const svelte = bindingCases('Svelte', library, (client, show) => {
  const app = mount(Tasks, {
    target: document.createElement('div'),
    props: { client, show, length: COMPONENTS },
  })
  flushSync()
  return () => unmount(app)
})
