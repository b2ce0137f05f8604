import {
  createContext,
  createElement,
  useContext,
  useState,
  type JSX,
  type ReactNode,
} from '../react'

/** Lets the queries that threw be tried again. */
export type QueryErrorResetFunction = () => void
/** Says whether the queries that threw may be tried again. */
export type QueryErrorIsResetFunction = () => boolean
/** Ends a reset, once the queries that threw have been tried again. */
export type QueryErrorClearResetFunction = () => void

export interface ErrorReset {
  /** Lets the queries that threw to an error boundary fetch again when they next render. */
  reset: QueryErrorResetFunction
  isReset: QueryErrorIsResetFunction
  clearReset: QueryErrorClearResetFunction
}

/** A child of `QueryErrorResetBoundary` that is given its `reset`. */
export type QueryErrorResetBoundaryFunction = (value: ErrorReset) => ReactNode

/** The props of `QueryErrorResetBoundary`. */
export interface QueryErrorResetBoundaryProps {
  children: QueryErrorResetBoundaryFunction | ReactNode
}

function createErrorReset(): ErrorReset {
  let requested = false
  return {
    reset: () => void (requested = true),
    isReset: () => requested,
    clearReset: () => void (requested = false),
  }
}

const ErrorResetContext = /* @__PURE__ */ createContext(/* @__PURE__ */ createErrorReset())

/**
 * Limits a `reset` to the queries below it.
 *
 * @example
 * <QueryErrorResetBoundary>
 *   {({ reset }) => <ErrorBoundary onReset={reset}><Tasks /></ErrorBoundary>}
 * </QueryErrorResetBoundary>
 */
export function QueryErrorResetBoundary({ children }: QueryErrorResetBoundaryProps): JSX.Element {
  const [errorReset] = useState(createErrorReset)
  const content = typeof children === 'function' ? children(errorReset) : children
  return createElement(ErrorResetContext.Provider, { value: errorReset }, content)
}

/** The `reset` of the nearest `QueryErrorResetBoundary`, or of the whole app if there is none. */
export function useQueryErrorResetBoundary(): ErrorReset {
  return useContext(ErrorResetContext)
}
