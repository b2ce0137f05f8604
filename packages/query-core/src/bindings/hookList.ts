import type { QueryClient } from '../client/queryClient'
import { QueriesObserver } from '../observers/queriesObserver'
import { QueryObserver } from '../observers/queryObserver'
import type { QueryObserverResult } from '../observers/queryResult'
import type { RefetchOptions } from '../query/options'
import type { AnyQueryObserver } from '../query/query'
import { ownerOf } from './laggingHooks'

class Item extends QueryObserver {
  list!: HookList

  /** Applies the hook's newest options first, which may put another query in this one's place. */
  override refetch(options?: RefetchOptions): Promise<QueryObserverResult> {
    const place = this.list.getObservers().indexOf(this)
    if (place >= 0) ownerOf(this)?.sync()
    const items = this.list.getObservers()
    if (place < 0 || items.includes(this)) return super.refetch(options)
    return items[place]?.refetch(options) ?? Promise.resolve(this.getCurrentResult())
  }
}

/** The list of a hook whose options are reactive. */
export class HookList extends QueriesObserver<unknown> {
  protected override createObserver(client: QueryClient, options: any): AnyQueryObserver {
    return Object.assign(new Item(client, options), { list: this })
  }
}
