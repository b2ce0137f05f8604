import theme from 'vitepress/theme'
import './style.css'

/** A reader chooses a framework once, and every group of samples on the page follows. */
function chooseEverywhere({ target, isTrusted }) {
  if (!isTrusted || !target.matches('.vp-code-group label')) return
  const { top } = target.getBoundingClientRect()
  for (const label of document.querySelectorAll('.vp-code-group label'))
    if (label.textContent === target.textContent) label.control.click()
  // The samples above have changed their height.
  scrollBy(0, target.getBoundingClientRect().top - top)
}

export default {
  extends: theme,
  enhanceApp() {
    globalThis.document?.addEventListener('click', chooseEverywhere)
  },
}
