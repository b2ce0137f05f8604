import { QueryClientProvider, type QueryClient } from '@freshet/solid-query'
import * as solid from 'solid-js'
import { insert, render } from 'solid-js/web'
import { onTestFinished } from 'vitest'
import { pass } from './time'

const { createComponent, Suspense, Loading, ErrorBoundary, Errored } = { ...solid } as any

export const isSolid2 = !!Loading

export const within = (Parent: unknown, props: object, children: () => unknown) =>
  createComponent(
    Parent,
    Object.defineProperty(props, 'children', { get: children, enumerable: true }),
  )

/** What `<p>{content()}</p>` compiles to. */
export function paragraph(content: () => any) {
  const element = document.createElement('p')
  insert(element, content)
  return element
}

export const withinErrorBoundary = (
  fallback: (error: any, reset: () => void) => unknown,
  children: () => unknown,
) => within(ErrorBoundary ?? Errored, { fallback }, children)

export const caught = (error: any) =>
  `caught ${(typeof error === 'function' ? error() : error).message}`

/** Renders under a provider and both boundaries, and gives the text after some time. */
export function showIn(
  client: QueryClient,
  App: () => unknown,
  { onFallback = () => {}, Provider = QueryClientProvider } = {},
) {
  const target = document.createElement('div')
  const waiting = {
    get fallback() {
      onFallback()
      return 'suspended'
    },
  }
  const tree = () =>
    within(Provider, { client }, () =>
      withinErrorBoundary(caught, () =>
        within(Suspense ?? Loading, waiting, () => createComponent(App, {})),
      ),
    )
  onTestFinished(render(tree, target))
  return (ms = 0) => pass(ms).then(() => target.textContent)
}
