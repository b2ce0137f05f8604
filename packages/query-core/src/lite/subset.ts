/** The options `TOwn`, and a type error for the rest of `TMain`, also in an object that is no literal. */
export type OptionsSubset<TMain, TOwn> = TOwn & {
  [Name in Exclude<keyof TMain, keyof TOwn>]?: never
}

/** `Pick`, applied to each member of a union, so that a result still narrows. */
export type PickEach<TResult, TField extends keyof TResult> = TResult extends unknown
  ? Pick<TResult, TField>
  : never
