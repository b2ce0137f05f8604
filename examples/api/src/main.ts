import { BOARDS } from '@freshet/example-board/model'
import { createApp, listen } from './server'

const DEFAULT_PORT = 4100
const { PORT, DATABASE = ':memory:' } = process.env

try {
  const app = createApp(DATABASE, Object.keys(BOARDS))
  const { url } = PORT
    ? await listen(app, Number(PORT))
    : await listen(app, DEFAULT_PORT).catch(() => listen(app, 0))
  console.log(`The Freshet demo is at ${url}/`)
} catch (error) {
  console.error(`The demo could not start. Check PORT and DATABASE, or unset them.\n${error}`)
  process.exitCode = 1
}
