import { execFile } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { checkout } from '../../../scripts/packages.js'

/** The apps pin what they name; this pins what that depends on. Move it on with their versions. */
const NO_RELEASE_AFTER = '2026-12-18'

// The test runner's own would change what Vite builds, and let Node find the checkout's packages.
const { NODE_ENV, NODE_PATH, ...inherited } = process.env

const env = {
  ...inherited,
  PATH: [join(checkout, 'node_modules/.bin'), process.env.PATH].join(delimiter),
  NO_COLOR: '1',
  NUXT_TELEMETRY_DISABLED: '1',
  npm_config_before: NO_RELEASE_AFTER,
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_strict_peer_deps: 'true',
  npm_config_legacy_peer_deps: 'false',
}

/** Runs commands as a user would type them. Gives their output, or throws it if one fails. */
export const shell = (cwd, commands) =>
  new Promise((resolve, reject) => {
    execFile('sh', ['-ec', commands], { cwd, env }, (error, stdout, stderr) => {
      if (error) reject(new Error(`Failed in ${cwd}:\n${commands}\n${stdout}${stderr}`))
      else resolve((stdout + stderr).trim())
    })
  })
