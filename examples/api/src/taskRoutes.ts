import { PRIORITIES, type Task } from '@freshet/example-board/model'
import { Hono, type Context } from 'hono'
import { HTTPException } from 'hono/http-exception'
import { streamText } from 'hono/streaming'
import { z } from 'zod'
import type { Changes } from './changes'
import { parse, parseBody } from './input'
import type { SignedIn } from './sessions'
import { summarize } from './summary'
import type { TaskStore } from './taskStore'

const text = (maxLength: number): z.ZodString =>
  z
    .string()
    .max(maxLength)
    .regex(/^[^\0]*$/, 'must not hold a NUL character')

const editable = z
  .strictObject({
    // Not trimmed, or an autosave would take away the space that was just typed.
    title: text(200).regex(/\S/, 'must not be empty'),
    notes: text(20_000),
    priority: z.enum(PRIORITIES),
    done: z.boolean(),
  })
  .partial()

const listing = z.object({
  search: text(200).trim().default(''),
  done: z.stringbool().optional(),
  cursor: z.coerce.number().int().positive().optional(),
  limit: z.coerce.number().int().min(1).max(10_000).default(40),
})

export function taskRoutes(store: TaskStore, changes: Changes): Hono<SignedIn> {
  function taskAt({ req }: Context): Task {
    const task = store.get(Number(req.param('id')))
    if (!task) throw new HTTPException(404, { message: `There is no task ${req.param('id')}.` })
    return task
  }

  return new Hono<SignedIn>()
    .get('/', (c) => c.json(store.list(parse(listing, c.req.query()))))
    .get('/counts', (c) => {
      const { total, done } = store.counts()
      return c.json({ open: total - done, done, all: total })
    })
    .get('/pages/:pageId{[1-9][0-9]{0,8}}', (c) =>
      c.json(store.page(Number(c.req.param('pageId')), 10)),
    )
    .get('/summary', (c) =>
      streamText(c, async (stream) => {
        for (const word of summarize(store).split(/(?<= )/)) {
          if (stream.aborted) return
          await stream.write(word)
          await stream.sleep(40)
        }
      }),
    )
    .post('/', async (c) => {
      const fields = await parseBody(editable.required({ title: true }), c)
      const task = store.create({ notes: '', priority: 'normal', done: false, ...fields })
      changes.announce('put', task, c.var.visitor)
      return c.json(task, 201)
    })
    .get('/:id{[0-9]{1,15}}', (c) => c.json(taskAt(c)))
    .patch('/:id{[0-9]{1,15}}', async (c) => {
      const fields = await parseBody(editable, c)
      const before = taskAt(c)
      const seen = Number(c.req.header('If-Match')?.replaceAll('"', ''))
      if (seen < store.lastEditOf(before.id)) {
        const message = 'Somebody else has edited this task. Open it to combine the two edits.'
        throw new HTTPException(412, { message })
      }
      const isEdit = Object.keys(fields).some((name) => name !== 'done')
      const task = store.replace({ ...before, ...fields }, isEdit)
      changes.announce('put', task, c.var.visitor)
      return c.json(task)
    })
    .delete('/:id{[0-9]{1,15}}', (c) => {
      const task = taskAt(c)
      store.delete(task.id)
      changes.announce('remove', task, c.var.visitor)
      return c.json(task)
    })
}
