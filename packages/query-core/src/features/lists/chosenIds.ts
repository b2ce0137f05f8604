import type { QueryClient } from '../../client/queryClient'
import { hashKey } from '../../keys/hash'
import { noop } from '../../runtime/callbacks'
import type { ListCall } from './listMutation'
import { temporaryIdOf } from '../temporaryIds/temporaryIds'

/** A pending creation whose variables have an id. */
interface Claim {
  readonly call: ListCall
  readonly id: unknown
  readonly ended: Promise<unknown>
}

const pendingClaims = /* @__PURE__ */ new WeakMap<QueryClient, Set<Claim>>()

function chosenIdOf({ idOf, variables }: ListCall): unknown {
  try {
    return idOf(variables)
  } catch {
    // `getId` reads a part that only the server fills in.
    return undefined
  }
}

/** Notes the id that the app gave a new item, if any, until `created` settles. */
export function claimChosenId(call: ListCall, created: Promise<unknown>): void {
  const id = chosenIdOf(call)
  if (id === undefined) return
  const { client } = call.mutation
  const claims = pendingClaims.get(client) ?? new Set()
  const claim: Claim = { call, id, ended: created.catch(noop).then(() => claims.delete(claim)) }
  pendingClaims.set(client, claims.add(claim))
}

/**
 * If an item is being created with `id`, has this edit wait for that, and gives the item's temporary
 * id. The edit keeps its id whatever comes of it, as the new item may be a copy of the one it means.
 */
export function waitForChosenId({ mutation, queryKey }: ListCall, id: unknown): string | undefined {
  const claim = [...(pendingClaims.get(mutation.client) ?? [])].find(
    ({ call, id: chosenId }) =>
      chosenId === id &&
      hashKey(call.queryKey) === hashKey(queryKey) &&
      // A stored edit may be restored after a later creation, which is queued behind it.
      call.mutation.rank < mutation.rank,
  )
  if (!claim) return undefined
  mutation.write!.resolveVariables = () => claim.ended.then(() => mutation.state.variables)
  return temporaryIdOf(claim.call.mutation)
}
