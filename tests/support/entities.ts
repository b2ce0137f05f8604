import { defineEntity } from '@freshet/query-core'
import { vi } from 'vitest'

export const User = defineEntity<any>({ name: 'user' })
export const Task = defineEntity<any>({ name: 'task', nested: { owner: User } })

export const task = (id: unknown, fields = {}) => ({
  id,
  title: `task ${id}`,
  done: false,
  rank: id,
  ...fields,
})
export const byRank = (a: any, b: any) => a.rank - b.rank
export const isOpen = ({ done }: any) => !done
export const isDone = ({ done }: any) => done

export const OPEN = Task.list({ where: isOpen, orderBy: byRank })
export const DONE = Task.list({ where: isDone, orderBy: byRank })
export const OPEN_COUNT = Task.count({ where: isOpen })

/** Gives the messages of the errors that have been reported since. */
export function reportedErrors() {
  const reportError = vi.fn()
  vi.stubGlobal('reportError', reportError)
  return () => reportError.mock.calls.map(([error]) => error.message)
}
