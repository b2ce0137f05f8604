// The server's data, what each query would be answered with, and what each write does.

export interface State {
  tasks: any[]
  users: any[]
}

export const PAGE = 3

export const byRank = (a: any, b: any) => a.rank - b.rank
export const byTitle = (a: any, b: any) => (a.title < b.title ? -1 : +(a.title > b.title))

export function initialState(): State {
  const users = [1, 2].map((id) => ({
    id,
    name: `user ${id}`,
    email: `${id}@example.com`,
    version: 0,
  }))
  const tasks = Array.from({ length: 9 }, (_, i) => ({
    id: i + 1,
    key: `seed ${i + 1}`,
    title: `title ${(i * 4) % 9}`,
    notes: '',
    done: i % 3 === 0,
    rank: i * 100,
    likes: 0,
    ownerId: (i % 2) + 1,
    version: 0,
  }))
  return { tasks, users }
}

/** A task as its own page has it. */
export function detailOf({ users }: State, { ownerId, ...task }: any) {
  return { ...task, owner: { ...users.find(({ id }) => id === ownerId) } }
}

/** A task as lists have it: with no notes, and less of its owner. */
export function summaryOf(state: State, task: any) {
  const { notes: _, owner, ...rest } = detailOf(state, task)
  return { ...rest, owner: { id: owner.id, name: owner.name, version: owner.version } }
}

export const rowsOf = (state: State, where: (task: any) => boolean, order = byRank) =>
  state.tasks
    .map((task) => summaryOf(state, task))
    .filter(where)
    .sort(order)

/** A write names its task by `key`, which a new task has before it has an id. */
export type Operation =
  | { type: 'create'; key: string; fields: any }
  | { type: 'update'; key: string; fields: any }
  | { type: 'like' | 'delete'; key: string }
  | { type: 'bulk'; keys: string[]; fields: any }
  | { type: 'rename'; userId: number; name: string }

export const keysOf = (operation: Operation) =>
  operation.type === 'rename'
    ? [`user ${operation.userId}`]
    : operation.type === 'bulk'
      ? operation.keys
      : [operation.key]

const fieldOf = (operation: Operation) =>
  operation.type === 'rename' ? 'name' : 'fields' in operation && Object.keys(operation.fields)[0]

/** `other` is of one item. */
export const setSameField = (own: Operation, other: Operation) =>
  keysOf(own).includes(keysOf(other)[0]!) && !!fieldOf(own) && fieldOf(own) === fieldOf(other)

export function apply({ tasks, users }: State, operation: Operation, newId?: number): State {
  const edit = (item: any, fields: any) => ({ ...item, ...fields, version: item.version + 1 })
  const isMeant = (task: any) => keysOf(operation).includes(task.key)
  switch (operation.type) {
    case 'create':
      return {
        users,
        tasks: [...tasks, { id: newId, key: operation.key, ...operation.fields, version: 0 }],
      }
    case 'delete':
      return { users, tasks: tasks.filter((task) => !isMeant(task)) }
    case 'rename': {
      const { userId, name } = operation
      return {
        tasks,
        users: users.map((user) => (user.id === userId ? edit(user, { name }) : user)),
      }
    }
    default: {
      const fieldsFor = (task: any) =>
        'fields' in operation ? operation.fields : { likes: task.likes + 1 }
      return {
        users,
        tasks: tasks.map((task) => (isMeant(task) ? edit(task, fieldsFor(task)) : task)),
      }
    }
  }
}
