/** Gives the function that removes the styles again. */
export function addStyles(root: ShadowRoot, css: string): () => void {
  // jsdom has no constructed sheets.
  if (!root.adoptedStyleSheets) {
    const style = Object.assign(document.createElement('style'), { textContent: css })
    root.append(style)
    return () => style.remove()
  }
  // Unlike an element, this needs no exception in a content security policy.
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(css)
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet)
  }
}
