import { hashKey, type MutationKey } from '@freshet/query-core'

export const formatCount = (count: number): string => count.toLocaleString('en')

export const plural = (count: number, noun: string, nouns = `${noun}s`): string =>
  `${formatCount(count)} ${count === 1 ? noun : nouns}`

/** Laying out megabytes of text would freeze the page, even if it were hidden by an ellipsis. */
export const clip = (text: string, length = 300): string =>
  text.length > length ? `${text.slice(0, length)}…` : text

export function formatDuration(ms: number): string {
  if (ms === Infinity) return 'for ever'
  if (ms < 1000) return `${Math.round(ms)} ms`
  if (ms < 60_000) return `${+(ms / 1000).toFixed(1)} s`
  return ms < 3_600_000 ? `${Math.round(ms / 60_000)} min` : `${+(ms / 3_600_000).toFixed(1)} h`
}

export function formatAge(time: number): string {
  if (!time) return 'never'
  const seconds = Math.floor((Date.now() - time) / 1000)
  return seconds < 1 ? 'just now' : `${formatDuration(seconds * 1000)} ago`
}

export const formatClock = (time: number): string => new Date(time).toTimeString().slice(0, 8)

/** To a tenth of a second, as an axis may have several labels in one second. */
export const formatInstant = (time: number): string =>
  `${formatClock(time)}.${Math.floor((time % 1000) / 100)}`

export function mutationLabel(mutationId: number, mutationKey: MutationKey | undefined): string {
  return `#${mutationId} ${mutationKey ? clip(hashKey(mutationKey)) : 'mutation'}`
}
