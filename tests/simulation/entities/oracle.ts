import { isDeepStrictEqual } from 'node:util'
import { expect } from 'vitest'
import { apply, keysOf, type State } from './model'
import { responseTo, type View } from './views'
import type { World } from './world'

/** The server's data with the writes that the client has yet to hear the end of, in order. */
function withPendingWrites({ state, writes, pending }: World): State {
  const busy = new Set<string>()
  // What has left goes to the server before what is still waiting.
  const inOrder = [
    ...writes.filter(({ isSent }) => isSent),
    ...pending.filter(({ isSent }) => !isSent),
  ]
  for (const write of inOrder) {
    const { operation, isApplied } = write
    const isPending = pending.includes(write)
    if (isPending) for (const key of keysOf(operation)) busy.add(key)
    // A write that has succeeded stays on top of the earlier ones of its item.
    const keys = keysOf(operation).filter((key) => busy.has(key))
    const counts = isApplied ? !['like', 'create'].includes(operation.type) : isPending
    if (counts && keys.length && !write.isOvertaken)
      state = apply(state, operation.type === 'bulk' ? { ...operation, keys } : operation)
  }
  return state
}

/** Without what only the server fills in, and what a row gains from a fuller copy. */
function comparable(value: any, kind: View['kind']): any {
  if (Array.isArray(value)) return value.map((each) => comparable(each, kind))
  if (typeof value !== 'object' || !value) return value
  const { version: _, ...fields } = value
  if (!fields.key) return fields
  const { id: __, notes, owner, ...task } = fields
  return { ...task, owner: [owner.id, owner.name], ...(kind === 'detail' && { notes }) }
}

/** `expect` is slow, and only needed to show a difference. */
function same(shown: unknown, expected: unknown, { kind, name }: View) {
  const [a, b] = [shown, expected].map((each) => comparable(each, kind))
  if (!isDeepStrictEqual(a, b)) expect(a, name).toEqual(b)
}

const rowsIn = (data: any) => data.pages.flatMap((page: any) => page.items)

/** Gives how many views it could check. */
export function checkScreens(world: World): number {
  const state = withPendingWrites(world)
  let checked = 0
  for (const view of world.mounted.keys()) {
    const { kind } = view
    const { data, isInvalidated } = world.queryOf(view)!.state
    const whole = view.answer(state)
    if (!isInvalidated) world.excused.delete(view)
    if (data === undefined || world.excused.has(view)) continue
    if (kind === 'detail' && (!whole || !data)) continue
    checked++
    if (kind === 'search' || kind === 'page') {
      // The client cannot say which rows belong here, but those that it shows are right.
      const all = world.views[0]!.answer(state)
      for (const row of data.items ?? data)
        same(
          row,
          all.find(({ key }: any) => key === row.key),
          view,
        )
    } else if (kind === 'pages') {
      const { next } = data.pages.at(-1)
      const loaded = whole.items.filter(({ rank }: any) => next === null || rank <= next)
      same(rowsIn(data), loaded, view)
      same(data.pages[0].total, whole.total, view)
    } else {
      same(data, whole, view)
    }
  }
  return checked
}

export function checkEnd(world: World) {
  expect(world.pending).toEqual([])
  for (const view of world.mounted.keys()) {
    const { data, isInvalidated, fetchStatus } = world.queryOf(view)!.state
    expect({ isInvalidated, fetchStatus }, view.name).toEqual({
      isInvalidated: false,
      fetchStatus: 'idle',
    })
    if (view.kind === 'pages') continue
    const answer = responseTo(view, world.state)
    const [shown, expected] = [data, answer].map((each) => each?.items ?? each)
    same(shown, expected, view)
    expect(data?.total, view.name).toBe(answer?.total)
    if (Array.isArray(shown))
      expect(shown.map(({ id }) => id)).toEqual(expected.map(({ id }: any) => id))
  }
  checkScreens(world)
}
