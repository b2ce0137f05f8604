import type { DevtoolsOptions } from './options'

const SVG = 'http://www.w3.org/2000/svg'
const WAVES = 'M3 6q4.5-4 9 0t9 0M3 12q4.5-4 9 0t9 0M3 18q4.5-4 9 0t9 0'

/** The button that opens the panel. It is plain DOM, as the UI library loads with the panel. */
export function createLauncher(
  corner: DevtoolsOptions['buttonPosition'] = 'bottom-right',
): HTMLButtonElement {
  const button = document.createElement('button')
  const icon = button.appendChild(document.createElementNS(SVG, 'svg'))
  icon.setAttribute('viewBox', '0 0 24 24')
  icon.setAttribute('aria-hidden', 'true')
  icon.appendChild(document.createElementNS(SVG, 'path')).setAttribute('d', WAVES)
  button.className = 'launcher'
  button.dataset.corner = corner
  button.setAttribute('aria-label', (button.title = 'Open Freshet devtools'))
  return button
}
