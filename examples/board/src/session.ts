import {
  HttpError,
  mutationOptions,
  noop,
  OutboxObserver,
  subscribedQuery,
} from '@freshet/query-core'
import { api, getToken, openApi } from './api'
import { followChanges } from './changes'
import type { Session } from './model'
import { SessionSchema } from './schemas'

const isSignedOut = (error: unknown): boolean => error instanceof HttpError && error.status === 401

/** Each board's header observes this, and so keeps the stream of changes open. */
export const sessionQuery = subscribedQuery({
  ...api.query('/session', { schema: SessionSchema }),
  cacheMode: 'volatile',
  subscribe(context) {
    // The stream ends with its token.
    if (context.isReconnect) void context.resync()
    return followChanges(context)
  },
  // Signing in refetches the query, which opens the stream again.
  reconnectDelay: (failures, error) => !isSignedOut(error) && Math.min(250 * 2 ** failures, 5000),
  onSubscriptionError: noop,
})

const ACTIONS = {
  'Expire token': () => openApi.request('/session/expire', { method: 'POST' }),
  'End session': () => openApi.request('/session/end', { method: 'POST' }),
  'Sign in': () => getToken('sign-in'),
}

export type SessionAction = keyof typeof ACTIONS

export const changeSession = mutationOptions({
  mutationFn: (action: SessionAction) => ACTIONS[action](),
  onSuccess(_result, action, _prepared, { client }) {
    if (action !== 'Sign in') return client.invalidateQueries({ queryKey: ['/session'] })
    // The writes that were made while signed out have waited for this.
    new OutboxObserver(client).resume()
    return client.invalidateQueries({ predicate: ({ state }) => isSignedOut(state.error) })
  },
})

/** What a header shows of the session: its state, and a button for each action. */
export function sessionControls(
  data: Session | undefined,
  error: unknown,
): { label: string; actions: SessionAction[] } {
  if (isSignedOut(error)) return { label: 'Signed out', actions: ['Sign in'] }
  return data
    ? { label: `Token ${data.tokenCount}`, actions: ['Expire token', 'End session'] }
    : { label: '', actions: [] }
}
