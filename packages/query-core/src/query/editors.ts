import type { AnyQuery, AnyQueryObserver } from './query'

/** The observers that send their query's data back whole, so that it must all be of one moment. */
export const editors: WeakSet<AnyQueryObserver> = /* @__PURE__ */ new WeakSet()

export const isEdited = ({ observers }: AnyQuery): boolean =>
  observers.some((each) => editors.has(each))
