import * as v from 'valibot'
import { PRIORITIES } from './model'

const TaskSummary = v.object({
  id: v.number(),
  version: v.number(),
  title: v.string(),
  done: v.boolean(),
  priority: v.picklist(PRIORITIES),
})

export const TaskSchema = v.object({ ...TaskSummary.entries, notes: v.string() })

export const DraftSchema = v.omit(TaskSchema, ['done'])

export const TaskPageSchema = v.object({
  tasks: v.array(TaskSummary),
  total: v.number(),
  nextCursor: v.nullable(v.number()),
})

export const TablePageSchema = v.object({ tasks: v.array(TaskSchema), pageCount: v.number() })

export const CountsSchema = v.object({ open: v.number(), done: v.number(), all: v.number() })

export const SessionSchema = v.object({ tokenCount: v.number() })

export const GrantSchema = v.object({ token: v.string(), lastChange: v.number() })
