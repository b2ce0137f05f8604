import { readFileSync } from 'node:fs'
import { libraryBuild } from '../../tsup.base'

const devalueLicence = readFileSync('node_modules/devalue/LICENSE', 'utf8')

export default {
  ...libraryBuild,
  // devalue is only ESM, which Jest and older Node cannot `require`: the CommonJS build holds a copy.
  noExternal: ['devalue'],
  esbuildOptions(options, { format }) {
    if (format === 'esm') options.external = [...(options.external ?? []), 'devalue']
    else options.footer = { js: `/*! Includes devalue.\n\n${devalueLicence}*/` }
  },
} satisfies typeof libraryBuild
