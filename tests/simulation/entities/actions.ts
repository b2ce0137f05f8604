import { onlineManager } from '@freshet/query-core'
import type { Chance } from '../chance'
import { keysOf, type Operation } from './model'
import type { World } from './world'

/** Each gives a line for the journal, or nothing if it cannot happen now. */
export function actionsOf(world: World, chance: Chance): Array<[weight: number, () => unknown]> {
  const { client, Task, User } = world
  let serial = 0
  const unique = () => chance.below(900) + ++serial / 1000
  const newFields = () => ({
    title: `title ${unique()}`,
    notes: '',
    done: chance.odds(0.3),
    rank: unique(),
    likes: 0,
    ownerId: 1 + chance.below(2),
  })
  const someChange = (): any =>
    chance.pick([
      { done: true },
      { done: false },
      { rank: unique() },
      { title: `title ${unique()}` },
      { notes: `notes ${serial}` },
      { ownerId: 1 + chance.below(2) },
    ])

  /** What the user can click on. */
  const visibleTask = () =>
    chance.pick(
      [...world.mounted.values()]
        .map(({ observer }) => observer.getCurrentResult().data)
        .flatMap((data) => data?.pages?.flatMap((page: any) => page.items) ?? data?.items ?? data)
        .filter((row) => row?.key && Task.get(client, row.id)),
    )

  /** The server takes an owner's id, and the screen needs the owner. */
  function variablesFor({ ownerId, ...fields }: any) {
    if (!ownerId) return fields
    const owner = User.get(client, ownerId)
    return owner && { ...fields, owner }
  }

  function edit(act: (task: any) => Operation | undefined) {
    return () => {
      const task = visibleTask()
      return task && act(task)
    }
  }

  function submit(operation: Operation, maker: any, variables: unknown, options?: object) {
    if (variables === undefined) return undefined
    world.submit(operation, maker, variables, options)
    return operation
  }

  function othersWrite(): Operation | undefined {
    const task = chance.pick(world.state.tasks)
    const operation = chance.pick<Operation | undefined>([
      { type: 'create', key: `other's ${++serial}`, fields: newFields() },
      { type: 'rename', userId: 1 + chance.below(2), name: `name ${serial}` },
      task && { type: 'delete', key: task.key },
      ...[1, 2, 3].map(() => task && { type: 'update', key: task.key, fields: someChange() }),
    ])
    if (!operation || !onlineManager.isOnline()) return undefined
    // With both under way, no client can tell which of two writes of one field the server has last.
    const isContested = world.pending.some(
      ({ operation: own, isSent }) =>
        isSent &&
        keysOf(own).includes(keysOf(operation)[0]!) &&
        (own.type === 'create' ||
          own.type === 'rename' ||
          ('fields' in own &&
            'fields' in operation &&
            Object.keys(own.fields)[0]! in operation.fields)),
    )
    if (isContested) return undefined
    world.push(operation)
    return { pushed: operation }
  }

  function onView(name: string, act: (view: any, mounted: any) => unknown) {
    return () => {
      const view = chance.pick(world.views)!
      return act(view, world.mounted.get(view)) && `${name} ${view.name}`
    }
  }

  return [
    [45, () => onlineManager.isOnline() && world.messages.length && (world.deliver(), 'deliver')],
    [
      3,
      () => {
        const operation = { type: 'create', key: `new ${++serial}`, fields: newFields() } as const
        const variables = variablesFor({ key: operation.key, ...operation.fields })
        return submit(operation, (options: any) => Task.create(options), variables)
      },
    ],
    [
      12,
      edit(({ id, key }) => {
        const fields = someChange()
        const variables = variablesFor({ id, ...fields })
        return submit(
          { type: 'update', key, fields },
          (options: any) => Task.update(options),
          variables,
        )
      }),
    ],
    [
      3,
      edit(({ id, key }) => {
        const updater = (task: any) => ({ ...task, likes: task.likes + 1 })
        return submit(
          { type: 'like', key },
          (options: any) => Task.update(options),
          { id },
          { updater },
        )
      }),
    ],
    [
      2,
      edit(({ id, key }) =>
        submit({ type: 'delete', key }, (options: any) => Task.delete(options), id, {
          undoTimeout: chance.pick([0, 50]),
        }),
      ),
    ],
    [
      1,
      edit((first) => {
        const tasks = [first, visibleTask()].filter(({ id }) => typeof id === 'number')
        const fields = { done: chance.odds(0.5) }
        const optimistic = (ids: number[], patch: unknown) =>
          ids.forEach((id) => Task.patch(patch, id, (task: any) => ({ ...task, ...fields })))
        const operation = { type: 'bulk' as const, keys: tasks.map(({ key }) => key), fields }
        return submit(
          operation,
          (options: any) => options,
          tasks.map(({ id }) => id),
          { optimistic },
        )
      }),
    ],
    [
      2,
      () => {
        const [userId, name] = [1 + chance.below(2), `name ${++serial}`]
        return submit({ type: 'rename', userId, name }, (options: any) => User.update(options), {
          id: userId,
          name,
        })
      },
    ],
    [
      1,
      () => {
        const write = chance.pick(world.pending.filter(({ isSent }) => !isSent))
        void write?.observer.getCurrentResult().cancel()
        return write && { undo: write.operation }
      },
    ],
    [6, othersWrite],
    [4, onView('mount', (view, mounted) => !mounted && (world.mount(view), true))],
    [4, onView('refetch', (_, mounted) => mounted?.observer.refetch())],
    [
      8,
      onView('more of', (_, mounted) =>
        mounted?.observer.fetchNextPage?.({ cancelRefetch: false }),
      ),
    ],
    [
      1,
      onView('drop', (view, mounted) => {
        mounted?.stop()
        client.removeQueries({ queryKey: [view.name] })
        return world.mounted.delete(view)
      }),
    ],
    [1, () => (onlineManager.setOnline(false), 'offline')],
    [3, () => !onlineManager.isOnline() && (onlineManager.setOnline(true), 'online')],
  ]
}
