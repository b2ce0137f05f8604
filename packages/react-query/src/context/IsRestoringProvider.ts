import { createContext, useContext, type Provider } from '../react'

const IsRestoringContext = /* @__PURE__ */ createContext(false)

/** While its value is true, the queries below it wait instead of fetching. */
export const IsRestoringProvider: Provider<boolean> = /* @__PURE__ */ (() =>
  IsRestoringContext.Provider)()

/** Whether the cache is being restored from storage. */
export function useIsRestoring(): boolean {
  return useContext(IsRestoringContext)
}
