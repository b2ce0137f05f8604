import type { QueryClient, QueryObserverResult } from '@freshet/query-core'
import { isPlainObject, type SourceFactory, type ViewShape } from '@freshet/query-core/internal'
import type { SolidOptions } from './options'
import { createSignal } from './versions'

type Reconcile = SolidOptions<any>['reconcile']

export function reconcileOf(client: QueryClient, options: any): Reconcile {
  return (client.defaultQueryOptions(options) as SolidOptions<any>).reconcile
}

/** Copies every array and plain object in `value`, and notes the copy of each in `copies`. */
function deepCopy(value: any, copies = new Map<object, object>()): any {
  if (!Array.isArray(value) && !isPlainObject(value)) return value
  let copy: any = copies.get(value)
  if (copy) return copy
  copies.set(value, (copy = Array.isArray(value) ? [...value] : { ...value }))
  for (const field of Object.keys(copy)) copy[field] = deepCopy(copy[field], copies)
  return copy
}

/** For each object on show, the one that a `reconcile` function gave in its place. */
const originals = /* @__PURE__ */ new WeakMap<object, object>()

/** Gives every object in the data a view of its own, which follows a row when it moves. */
export function reconciledShape(reconcile: Reconcile): ViewShape | undefined {
  if (!reconcile) return undefined
  const shape: ViewShape = {
    createSignal,
    inner: () => shape,
    idOf: (row) => (typeof reconcile === 'string' ? row?.[reconcile] : originals.get(row)),
    // How `unwrap`, `createStore` and `reconcile` get at the data. Only Solid 1.9 exports the symbol.
    onSymbol: (symbol, value) => (symbol.description === 'store-raw' ? deepCopy(value) : undefined),
  }
  return shape
}

/**
 * Passes a source's data through `reconcile`, if that is a function. It may change the old data in
 * place and keep parts of the new, as Solid's own does, so it works on copies and a copy is shown.
 */
export const withReconciledData =
  (
    createSource: SourceFactory<object, QueryObserverResult>,
  ): SourceFactory<object, QueryObserverResult> =>
  (client, options, mode) => {
    const source = createSource(client, options, mode)
    let reconcile = reconcileOf(client, options)
    let reconciled: unknown
    let last: { given: QueryObserverResult; shown: QueryObserverResult } | undefined

    function dataToShow(data: unknown, merge: (old: unknown, next: unknown) => unknown): unknown {
      reconciled = data === undefined ? data : merge(reconciled, deepCopy(data))
      const copies = new Map<object, object>()
      const shown = deepCopy(reconciled, copies)
      for (const [original, copy] of copies) originals.set(copy, original)
      return shown
    }

    function translate(given: QueryObserverResult): QueryObserverResult {
      if (typeof reconcile !== 'function') return given
      if (given !== last?.given) {
        const data =
          last && given.data === last.given.data
            ? last.shown.data
            : dataToShow(given.data, reconcile)
        last = { given, shown: { ...given, data } as QueryObserverResult }
      }
      return last.shown
    }

    return {
      ...source,
      setOptions(next, nextMode) {
        source.setOptions(next, nextMode)
        reconcile = reconcileOf(client, next)
      },
      getCurrentResult: () => translate(source.getCurrentResult()),
      getServerRenderedResult: (render) => translate(source.getServerRenderedResult!(render)),
    }
  }
