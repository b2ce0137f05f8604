import {
  focusManager,
  onlineManager,
  readEvents,
  type SubscriptionContext,
} from '@freshet/query-core'
import { parse } from 'valibot'
import { api } from './api'
import { Tasks } from './queries'
import { TaskSchema } from './schemas'

/** The last change that this tab's cache has. At first that is the stored cache's. */
let lastChange: string | undefined

type Context = Pick<SubscriptionContext, 'client' | 'signal' | 'reconnect'>

/** Shows other people's changes as they happen. */
export async function followChanges({ client, signal, reconnect }: Context): Promise<void> {
  // A browser has only six connections to a server, so a hidden tab gives up its own.
  const isVisible = focusManager.isFocused()
  const stops = [
    focusManager.subscribe((isNow) => isNow !== isVisible && reconnect()),
    // The offline switch cuts no connection by itself.
    onlineManager.subscribe((isOnline) => !isOnline && reconnect()),
  ]
  for (const stop of stops) signal.addEventListener('abort', stop)
  lastChange ??= localStorage.lastChange
  if (!isVisible) return

  const headers = () => ({ 'Last-Event-ID': lastChange ?? localStorage.lastChange })
  for await (const { event, data, id } of readEvents(
    await api.stream('/changes', { headers, signal }),
  )) {
    if (event === 'put') Tasks.put(client, parse(TaskSchema, JSON.parse(data)))
    if (event === 'remove') Tasks.remove(client, parse(TaskSchema, JSON.parse(data)).id)
    if (event === 'gap') void client.invalidateQueries({ queryKey: [/^\/tasks/] })
    localStorage.lastChange = lastChange = id
  }
  reconnect()
}
