// A host's `evaluate(code, expression)` runs a bundle in a fresh process, and gives the expression's value.
import { execFileSync } from 'node:child_process'

const DEFINE_WINDOW = `globalThis.window = globalThis`
const DEFINE_DOM = `
  const { Window } = await import('happy-dom')
  const page = new Window()
  for (const name of ['window', 'document', 'navigator', 'Node', 'Element', 'SVGElement', 'Text', 'Comment', 'requestAnimationFrame']) {
    Object.defineProperty(globalThis, name, { value: page[name], configurable: true })
  }`

function openNode(needsDom) {
  function evaluate(code, expression) {
    const input = `${needsDom ? DEFINE_DOM : DEFINE_WINDOW};\n${code}
      process.stdout.write(JSON.stringify(await ${expression}), () => process.exit())`
    const cwd = new URL('.', import.meta.url)
    return JSON.parse(
      execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], { input, cwd }),
    )
  }
  return { name: `Node ${process.versions.node}`, evaluate, close() {} }
}

async function openChromium() {
  const { chromium } = await import('@playwright/test')
  const executablePath =
    process.env.CHROMIUM ??
    execFileSync('sh', ['-c', 'command -v chromium-headless-shell || command -v chromium'])
      .toString()
      .trim()
  const browser = await chromium.launch({
    executablePath,
    args: ['--js-flags=--expose-gc', '--disable-quic'],
  })
  async function evaluate(content, expression) {
    // Each page has a context of its own, and so its own renderer process and storage.
    const page = await browser.newPage()
    try {
      // IndexedDB needs an origin. The page is answered here, and no request leaves.
      await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
      await page.goto('http://localhost/')
      await page.addScriptTag({ content })
      return await page.evaluate(expression)
    } finally {
      await page.close()
    }
  }
  const name = `Chromium ${parseInt(browser.version())}`
  return { name, evaluate, close: () => browser.close() }
}

export const HOSTS = { node: openNode, chromium: openChromium }
