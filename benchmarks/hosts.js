import { execFileSync } from 'node:child_process'

const DEFINE_WINDOW = `globalThis.window = globalThis`
const DEFINE_DOM = `
  const { Window } = await import('happy-dom')
  const page = new Window()
  for (const name of ['window', 'document', 'navigator', 'Node', 'Element', 'SVGElement', 'Text', 'Comment', 'requestAnimationFrame']) {
    Object.defineProperty(globalThis, name, { value: page[name], configurable: true })
  }`

/** Runs a bundle, which sets `results` to a promise, in a Node process of its own. */
export function inNode(code, needsDom) {
  const input = `${needsDom ? DEFINE_DOM : DEFINE_WINDOW};\n${code}
    process.stdout.write(JSON.stringify(await results), () => process.exit())`
  const cwd = new URL('.', import.meta.url)
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module'], { input, cwd }),
  )
}

/** The same, in a Chromium of its own. */
export async function inChromium(content) {
  const { chromium } = await import('@playwright/test')
  const executablePath =
    process.env.CHROMIUM ?? execFileSync('which', ['chromium']).toString().trim()
  const browser = await chromium.launch({
    executablePath,
    args: ['--js-flags=--expose-gc', '--disable-quic'],
  })
  try {
    const page = await browser.newPage()
    // IndexedDB needs an origin. The page is answered here, and no request leaves.
    await page.route('**', (route) => route.fulfill({ contentType: 'text/html', body: '' }))
    await page.goto('http://localhost/')
    await page.addScriptTag({ content })
    return await page.evaluate('results')
  } finally {
    await browser.close()
  }
}
