import { libraryBuild } from '../../tsup.base'
import { manyModules } from '../../tsup.modules'

export default {
  ...libraryBuild,
  esbuildPlugins: [manyModules({ folder: 'modules' })],
} satisfies typeof libraryBuild
