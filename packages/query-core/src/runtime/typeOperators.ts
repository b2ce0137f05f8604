/** `Omit` that rejects keys which the type lacks, unless `TStrictly` is `'safely'`. */
export type OmitKeyof<
  TObject,
  TKey extends (TStrictly extends 'safely' ? keyof TObject | (PropertyKey & {}) : keyof TObject),
  TStrictly extends 'strictly' | 'safely' = 'strictly',
> = Omit<TObject, TKey>

/** `Omit`, applied to each member of a union. */
export type DistributiveOmit<TObject, TKey extends keyof TObject> = TObject extends unknown
  ? Omit<TObject, TKey>
  : never

/** `TTargetA`, with the types of `TTargetB` for the fields that both have. */
export type Override<TTargetA, TTargetB> = {
  [K in keyof TTargetA]: K extends keyof TTargetB ? TTargetB[K] : TTargetA[K]
}

/** `TTarget`, with `TKey` present and neither null nor undefined. */
export type WithRequired<TTarget, TKey extends keyof TTarget> = TTarget &
  Record<TKey, NonNullable<unknown>>

/** `T` without `undefined`. */
export type NonUndefinedGuard<T> = Exclude<T, undefined>
