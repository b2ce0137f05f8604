import type { QueryClient } from '../client/queryClient'
import {
  MutationStateObserver,
  type MutationStateOptions,
} from '../observers/mutationStateObserver'
import type { Source } from './source'

type AnyOptions = MutationStateOptions<any, any>

/** For bindings: the matching mutations, as the same array for as long as it is equal. */
export function mutationStateSource(
  client: QueryClient,
  options?: AnyOptions,
): Source<AnyOptions | undefined, any[]> & {
  resultFor(options: AnyOptions): any[]
  getServerRenderedResult(): any[]
} {
  const observer = new MutationStateObserver(client, options)
  // The observer's own empty result, so that hydrating with no mutations needs no second render.
  const none = observer.resultFor({ filters: { predicate: () => false } })
  return {
    resultFor: (given) => observer.resultFor(given),
    // React never sets its options: each render brings its own.
    subscribe: (listener) => observer.onAnyChange(listener),
    setOptions: (next) => observer.setOptions(next),
    getCurrentResult: () => observer.getCurrentResult(),
    getServerRenderedResult: () => none,
  }
}
