// One import for all the modules, as a bundler repeats each module's import of a package that it leaves out.
export {
  createContext,
  createElement,
  useCallback,
  useContext,
  useEffect,
  useInsertionEffect,
  useMemo,
  useState,
  useSyncExternalStore,
  useTransition,
} from 'react'
export type { Context, JSX, Provider, ReactElement, ReactNode } from 'react'
