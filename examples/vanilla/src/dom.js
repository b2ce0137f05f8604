/** Makes an element. Strings among its children become text, never markup. */
export function h(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties)
  element.append(...children)
  return element
}

/** Renders an observer's result now and on every change. Returns the function that stops that. */
export function watch(observer, render) {
  const show = () => render(observer.getCurrentResult())
  const unsubscribe = observer.subscribe(show)
  show()
  return unsubscribe
}

/** An error message with a button to try again. It is hidden while there is no error. */
export function problem(onRetry) {
  const message = new Text()
  const retry = h('button', { type: 'button', onclick: () => onRetry() }, 'Try again')
  const element = h('p', { className: 'problem', role: 'alert', hidden: true }, message, retry)
  return {
    element,
    show(error) {
      element.hidden = !error
      message.data = error?.message ?? ''
    },
  }
}
