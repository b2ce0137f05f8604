import { isCancelledError, type Mutation } from '@freshet/query-core'
import type { InspectionPort, WriteStage } from '@freshet/query-core/internal'
import type { Session } from '../../shell/session'
import type { Tone } from '../parts/controls'

export type Stage = WriteStage | 'idle' | 'success' | 'error' | 'cancelled'

export const STAGES: Record<Stage, [label: string, tone: Tone, explanation?: string]> = {
  defaults: [
    'no function',
    'bad',
    'It was stored, and waits for registerMutations to give its key a mutationFn.',
  ],
  preparation: [
    'preparing',
    'busy',
    'It has not been sent. It waits for onMutate, for storage, or for a new item that its key names.',
  ],
  undo: ['undo window', 'waiting', 'It is sent when its undo window closes.'],
  item: ['needs id', 'waiting', 'It has a temporary id, and waits for that item to be created.'],
  network: ['offline', 'waiting', 'It waits for the network.'],
  turn: ['queued', 'waiting', 'It waits for the writes before it in its scope.'],
  focus: ['paused', 'waiting', 'Its retry waits for the page to have focus.'],
  server: ['sending', 'busy', 'It waits for an answer.'],
  backoff: ['retrying', 'warning', 'An attempt has failed, and it waits to try again.'],
  blocked: [
    'blocked',
    'bad',
    'It waits for the app to sign in and resume it, and so do the writes behind it.',
  ],
  callbacks: ['settling', 'busy', 'It has its outcome, and its callbacks are running.'],
  failed: ['failed', 'bad', 'It is kept until it is retried or discarded.'],
  failedItem: [
    'failed',
    'bad',
    'It needs an item that could not be created. It is kept, and goes again when that write does.',
  ],
  idle: ['idle', 'neutral'],
  success: ['success', 'good'],
  error: ['error', 'bad'],
  cancelled: ['cancelled', 'neutral'],
}

export function stageOf(port: InspectionPort, mutation: Mutation): Stage {
  if (port.isUnfinished(mutation)) return port.stageOf(mutation)
  const { status, error } = mutation.state
  return isCancelledError(error) ? 'cancelled' : (status as Stage)
}

/** The mutations that are pending, and those that have failed and are kept. */
export const unfinishedWrites = ({ client, port }: Session): Mutation[] =>
  client.getMutationCache().findAll({ predicate: (each) => port.isUnfinished(each) })
