import { libraryBuild } from '../../tsup.base'

export default {
  ...libraryBuild,
  // The components are compiled by the app, so public/ holds them, and the entry that adds them.
  entry: ['src/primitives.ts'],
  publicDir: 'public',
} satisfies typeof libraryBuild
