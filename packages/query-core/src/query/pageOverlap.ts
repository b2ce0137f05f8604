import { isDeepEqual } from '../sharing/replaceEqualDeep'
import type { FetchRun } from './fetchRun'
import { applyLayer } from './layer'
import { mayBeSent } from './overlap'
import type { InfiniteData } from './pages'

/** A further page replaces nothing, so it only matters if a write bears on that very page. */
export function mayMiscountInPage(
  { query, direction, foldedLayers }: FetchRun,
  loaded: unknown,
): boolean {
  const newPage = (data: unknown): unknown =>
    (data as InfiniteData<unknown> | undefined)?.pages?.at(direction === 'forward' ? -1 : 0)
  const differ = (a: unknown, b: unknown): boolean => !isDeepEqual(newPage(a), newPage(b))

  return (
    !!foldedLayers?.some((layer) => differ(loaded, applyLayer(layer, loaded))) ||
    // A layer that is still there is applied to the page, which is right if twice is as good as once.
    !!query.layers?.all.filter(mayBeSent).some((layer) => {
      const once = applyLayer(layer, loaded)
      return differ(once, applyLayer(layer, once))
    })
  )
}
