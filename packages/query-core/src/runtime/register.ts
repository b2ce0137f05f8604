/**
 * Extend this to set types for a whole app: `defaultError`, `queryKey`, `mutationKey`, `queryMeta`
 * and `mutationMeta`.
 *
 * @example
 * declare module '@freshet/react-query' {
 *   interface Register { defaultError: ApiError }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- apps merge their fields in
export interface Register {}

/** What the app registered as `TName`, if that fits `TBound`. */
export type Registered<TName extends string, TBound, TFallback = TBound> =
  Register extends Record<TName, infer TValue extends TBound> ? TValue : TFallback

/** The type of errors where none is given: `Error`, unless the app registers another. */
export type DefaultError = Registered<'defaultError', unknown, Error>
