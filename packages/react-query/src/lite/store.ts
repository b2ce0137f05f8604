/** What a hook follows. The core's observers are such, though their declarations leave out `resultWith`. */
export interface Store {
  subscribe: (listener: () => void) => () => void
  getCurrentResult: () => unknown
  setOptions(options: object): void
  /** The result for a render that has yet to commit. It becomes the current one. */
  resultWith(options: object, isServerRendered?: boolean): unknown
}
