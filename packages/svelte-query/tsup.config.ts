import { libraryBuild } from '../../tsup.base'
import { manyModules } from '../../tsup.modules'

export default {
  ...libraryBuild,
  // The components are compiled by the app, so components/ holds them, and the entry that adds them.
  entry: { primitives: 'src/primitives.ts' },
  esbuildPlugins: [manyModules({ folder: 'modules' })],
} satisfies typeof libraryBuild
