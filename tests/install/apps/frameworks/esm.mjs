import { report } from './inNode.js'

await report((specifier) => import(specifier), process.argv.slice(2))
