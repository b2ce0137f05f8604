import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { times, until } from './work.js'

const COMPONENTS = 2000

/** `createApp(cached)` gives a library's `Provider`, `useTask`, `useIsBusy` and `end`. */
export function reactCases(createApp) {
  function stage(cached) {
    const { Provider, useTask, useIsBusy, end } = createApp(cached)
    const container = document.createElement('div')
    const root = createRoot(container)
    const shown = new Set()
    function Task({ id }) {
      if (useTask(id)) shown.add(id)
      return null
    }
    const Spinner = () => (useIsBusy() ? 'busy' : 'idle')
    const render = (spinner) => {
      const tasks = times(COMPONENTS, (id) => createElement(Task, { id, key: id }))
      flushSync(() =>
        root.render(createElement(Provider, null, spinner && createElement(Spinner), tasks)),
      )
      return shown.size
    }
    const isLoaded = () => shown.size === COMPONENTS && container.textContent === 'idle'
    return { render, isLoaded, end: () => (root.unmount(), end()) }
  }

  return {
    'mount 2,000 components'() {
      const { render, end } = stage(COMPONENTS)
      return { run: () => render(), end }
    },
    're-render them 10 times with equal options'() {
      const { render, end } = stage(COMPONENTS)
      render()
      return { run: () => times(10, () => render()), end }
    },
    'load them under a spinner'() {
      const { render, isLoaded, end } = stage(0)
      return { run: () => (render(true), until(isLoaded)), end }
    },
  }
}
