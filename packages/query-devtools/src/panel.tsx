import { render } from 'preact'
import { addStyles } from './shell/styles'
import frameCss from './panel/frame.css'
import { Panel, type PanelProps } from './panel/Panel'
import partsCss from './panel/parts/parts.css'
import timelineCss from './panel/timeline/timeline.css'
import valuesCss from './panel/values/values.css'

/** Renders the panel, and returns the function that takes it away. */
export function showPanel(root: ShadowRoot, props: PanelProps): () => void {
  const container = root.appendChild(document.createElement('div'))
  const removeStyles = addStyles(root, frameCss + partsCss + valuesCss + timelineCss)
  render(<Panel {...props} />, container)
  return () => {
    render(null, container)
    container.remove()
    removeStyles()
  }
}
