import { onlineManager } from '@freshet/query-core'
import type { Faults, Tab } from './model'

const percent = (rate: number): string => `${rate * 100}%`

/** The choices that a board offers for each of the server's faults. */
export const FAULT_CONTROLS: Array<{
  name: keyof Faults
  label: string
  choices: number[]
  format: (value: number) => string
}> = [
  { name: 'latency', label: 'Latency', choices: [0, 200, 800, 2000], format: (ms) => `${ms} ms` },
  {
    name: 'failureRate',
    label: 'Failures',
    choices: [0, 0.3, 0.6, 1],
    format: percent,
  },
  { name: 'dropRate', label: 'Lost replies', choices: [0, 0.3, 0.6, 1], format: percent },
]

export const TAB_LABELS: Record<Tab, string> = { open: 'Open', done: 'Done', all: 'All' }

/** For a query that has no data yet. Back online, it stays paused until the queued writes have gone. */
export const waitingLabel = ({ isPaused }: { isPaused: boolean }): string =>
  isPaused && !onlineManager.isOnline() ? 'Not available offline' : 'Loading…'

export function moreLabel(list: { isPaused: boolean; isFetchingNextPage: boolean }): string {
  return list.isPaused || list.isFetchingNextPage ? waitingLabel(list) : 'Load more'
}

export function activityLabel(isOnline: boolean, isBusy: boolean): string {
  return isOnline ? (isBusy ? 'Syncing' : 'Idle') : 'Disconnected'
}

export const numberLabel = (count: number | undefined): string => count?.toLocaleString('en') ?? ''

export function countLabel(total: number): string {
  return `${numberLabel(total)} ${total === 1 ? 'task' : 'tasks'}`
}

/** Calls back when `element` is scrolled into view, and returns the function that stops that. */
export function whenVisible(element: Element, callback: () => void): () => void {
  const observer = new IntersectionObserver((entries) => {
    if (entries.at(-1)?.isIntersecting) callback()
  })
  observer.observe(element)
  return () => observer.disconnect()
}
