type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

/** `typeOf(value).is<T>(true)` compiles only if the value has exactly that type, and so not `any`. */
export const typeOf = <Actual>(_value: Actual) => ({
  is<Expected>(_proof: Same<Actual, Expected>) {},
})
