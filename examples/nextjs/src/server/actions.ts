'use server'

import type { Task } from '@freshet/example-board/model'
import { z } from 'zod'
import { changeTask } from './tasks'

const doneChange = z.object({ id: z.int().positive(), done: z.boolean() })

export type DoneChange = z.infer<typeof doneChange>

export async function setDone(change: DoneChange): Promise<Task> {
  // Anyone can call an action, with anything.
  const { id, done } = doneChange.parse(change)
  return changeTask(id, { done })
}
