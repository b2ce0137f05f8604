import type { LayerStack } from '../query/layerStack'
import { reuseEqualParts } from '../sharing/replaceEqualDeep'

const known = /* @__PURE__ */ new WeakMap<
  LayerStack,
  { confirmed: unknown; count: number; data: unknown }
>()

/**
 * The confirmed data with every write in it that the server has taken, even those whose layers still
 * wait for earlier ones. Such a write has left storage, so a stored copy that lacked it would lose it.
 */
export function acceptedData(stack: LayerStack): unknown {
  const { confirmed, succeeded, all } = stack
  if (!succeeded.size) return confirmed
  const last = known.get(stack)
  if (last && last.confirmed === confirmed && last.count === succeeded.size) return last.data
  const layers = all.filter((layer) => succeeded.has(layer))
  const data = reuseEqualParts(last?.data, stack.apply(layers, confirmed))
  known.set(stack, { confirmed, count: succeeded.size, data })
  return data
}
