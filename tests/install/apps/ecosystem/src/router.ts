import { initTRPC, TRPCError } from '@trpc/server'

export interface Note {
  id: number
  text: string
}

const t = initTRPC.context<{ notes: Note[] }>().create()
const input = <T>() => t.procedure.input((value) => value as T)

export const router = t.router({
  count: t.procedure.query(({ ctx }) => ctx.notes.length),
  note: input<{ id: number }>().query(({ ctx, input }) => {
    const note = ctx.notes[input.id]
    if (!note) throw new TRPCError({ code: 'NOT_FOUND' })
    return note
  }),
  page: input<{ cursor?: number }>().query(({ ctx, input: { cursor = 0 } }) => ({
    notes: ctx.notes.slice(cursor, cursor + 1),
    next: cursor + 1,
  })),
  words: t.procedure.query(async function* () {
    yield* ['one', 'by', 'one']
  }),
  add: input<{ text: string }>().mutation(({ ctx, input }): Note => {
    const note = { id: ctx.notes.length, text: input.text }
    ctx.notes.push(note)
    return note
  }),
})

export type Router = typeof router
