// One import for all the files, as a bundler repeats each one's import of a package that it leaves out.
export {
  createContext,
  createElement,
  useContext,
  useEffect,
  useMemo,
  useSyncExternalStore,
} from 'react'
export type { JSX, ReactNode } from 'react'
