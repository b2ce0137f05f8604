import { byRank, byTitle, detailOf, PAGE, rowsOf, type State } from './model'

export interface View {
  name: string
  kind: 'list' | 'pages' | 'page' | 'search' | 'count' | 'detail'
  entities: unknown
  /** What the server answers. For pages, with all the rows that there are. */
  answer(state: State): any
}

export function viewsOf(Task: any, User: any): View[] {
  const list = (name: string, where: (task: any) => boolean, orderBy = byRank): View => ({
    name,
    kind: 'list',
    entities: Task.list({ where, orderBy }),
    answer: (state) => rowsOf(state, where, orderBy),
  })
  const paged = (name: string, kind: View['kind'], where: (task: any) => boolean): View => ({
    name,
    kind,
    entities: Task.list({ path: 'items', totalPath: 'total', where, orderBy: byRank }),
    answer: (state) => ({ items: rowsOf(state, where), total: rowsOf(state, where).length }),
  })
  const isOpen = (task: any) => !task.done
  const isDone = (task: any) => task.done
  return [
    list('all', () => true),
    list('open', isOpen),
    list('done by title', isDone, byTitle),
    list('of user 1', (task) => task.owner.id === 1),
    list('liked', (task) => task.likes > 0),
    paged('all pages', 'pages', () => true),
    paged('open pages', 'pages', isOpen),
    paged('second page', 'page', () => true),
    {
      name: 'search',
      kind: 'search',
      entities: Task.list({ orderBy: byRank }),
      answer: (state) => rowsOf(state, ({ title }) => /[02468]/.test(title)),
    },
    {
      name: 'open count',
      kind: 'count',
      entities: Task.count({ where: isOpen }),
      answer: (state) => rowsOf(state, isOpen).length,
    },
    {
      name: 'both counts',
      kind: 'count',
      entities: [
        Task.count({ path: 'done', where: isDone }),
        Task.count({ path: 'of.all', where: () => true }),
      ],
      answer: (state) => ({ done: rowsOf(state, isDone).length, of: { all: state.tasks.length } }),
    },
    {
      name: 'users',
      kind: 'list',
      entities: User.list({ where: () => true, orderBy: (a: any, b: any) => a.id - b.id }),
      answer: ({ users }) => users.map((user) => ({ ...user })),
    },
    ...[1, 2, 5].map((id): View => ({
      name: `task ${id}`,
      kind: 'detail',
      entities: Task.one(),
      answer(state) {
        const task = state.tasks.find((each) => each.id === id)
        return task ? detailOf(state, task) : null
      },
    })),
  ]
}

/** One request's part of a view's answer. */
export function responseTo(view: View, state: State, after?: number) {
  const whole = view.answer(state)
  if (view.kind === 'page') return { ...whole, items: whole.items.slice(PAGE, 2 * PAGE) }
  if (view.kind !== 'pages') return whole
  const rest = whole.items.filter(({ rank }: any) => rank > after!)
  const items = rest.slice(0, PAGE)
  return { ...whole, items, next: rest.length > PAGE ? items.at(-1).rank : null }
}
