import { argv } from 'node:process'
import { packages } from '../../scripts/packages.js'
import { pinNewIn } from './checksums.js'
import { builtDeclarations } from './declarations.js'
import { writeRelease } from './releases.js'

const name = argv[2] ?? packages[0].manifest.version

writeRelease(name, builtDeclarations())
pinNewIn(['tests/api/released', 'packages/query-persist/fixtures'])
