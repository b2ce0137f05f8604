import type { SaveStatus } from '@freshet/query-core'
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

export const SAVE_LABELS: Record<SaveStatus, string> = {
  saved: 'Saved',
  unsaved: 'Editing',
  saving: 'Saving…',
  paused: 'Waiting to save',
  error: 'Not saved',
}

export const TAB_LABELS: Record<Tab, string> = { open: 'Open', done: 'Done', all: 'All' }

export const stateLabel = ({ done }: { done?: boolean }): string =>
  TAB_LABELS[done ? 'done' : 'open']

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
