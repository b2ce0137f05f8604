import { execFile } from 'node:child_process'
import { promisify } from 'node:util'

/** Runs a module in a Node process of its own, against the built packages, and gives its output. */
export async function runInNode(code: string, ...flags: string[]) {
  const args = [...flags, '--input-type=module', '--eval', code]
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: 'tests',
    timeout: 30_000,
  })
  return stdout.trim()
}
