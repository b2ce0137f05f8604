import { libraryBuild } from '../../tsup.base'

export default {
  ...libraryBuild,
  // The components are compiled by the app, so components/ holds them, and the entry that adds them.
  entry: ['src/primitives.ts'],
} satisfies typeof libraryBuild
