import type { Task, TablePage, TaskFields, TaskPage } from '@freshet/example-board/model'
import Database from 'libsql'
import { seedTasks } from './seed'

const SEEDED_TASKS = 10_000

interface TaskCounts {
  total: number
  done: number
  urgent: number
}

interface Listing {
  search: string
  done?: boolean | undefined
  cursor?: number | undefined
  limit: number
}

type Row = Omit<Task, 'done'> & { done: number }

/** SQLite only folds the case of ASCII, so each title is stored a second time, folded here. */
const fold = (text: string): string => text.normalize('NFC').toLowerCase()

const toColumns = ({ title, notes, priority, done }: TaskFields): unknown[] => [
  title,
  fold(title),
  notes,
  priority,
  Number(done),
]

const toTask = ({ id, version, title, notes, priority, done }: Row): Task => ({
  id,
  version,
  title,
  notes,
  priority,
  done: done === 1,
})

/** The tasks, in SQLite. A new database is seeded. */
export class TaskStore {
  readonly #db: Database.Database

  constructor(path: string) {
    this.#db = new Database(path)
    const has = (column: string): unknown =>
      this.#db.prepare(`SELECT 1 FROM pragma_table_info('tasks') WHERE name = ?`).get([column])
    if (!has('id')) this.#db.transaction(() => this.#seed())()
    // A step of its own, as a file from an earlier release lacks these.
    for (const [column, first] of Object.entries({ version: 1, last_edit: 0 })) {
      if (!has(column))
        this.#db.exec(`ALTER TABLE tasks ADD ${column} INTEGER NOT NULL DEFAULT ${first}`)
    }
  }

  /** Newest first. The cursor is the last id seen, so new tasks do not shift later pages. */
  list({ search, done, cursor, limit }: Listing): TaskPage {
    const matching = 'FROM tasks WHERE instr(folded_title, ?) > 0 AND done = coalesce(?, done)'
    const filter = [fold(search), done === undefined ? null : Number(done)]
    const rows = this.#db
      .prepare(`SELECT * ${matching} AND id < ? ORDER BY id DESC LIMIT ?`)
      .all([...filter, cursor ?? Number.MAX_SAFE_INTEGER, limit + 1]) as Row[]
    const { total } = this.#db.prepare(`SELECT count(*) AS total ${matching}`).get(filter) as {
      total: number
    }
    const tasks = rows
      .slice(0, limit)
      .map(toTask)
      .map(({ notes: _, ...summary }) => summary)
    return { tasks, total, nextCursor: rows.length > limit ? tasks.at(-1)!.id : null }
  }

  page(pageId: number, size: number): TablePage {
    const rows = this.#db
      .prepare('SELECT * FROM tasks ORDER BY id DESC LIMIT ? OFFSET ?')
      .all([size, (pageId - 1) * size]) as Row[]
    return { tasks: rows.map(toTask), pageCount: Math.ceil(this.counts().total / size) }
  }

  counts(): TaskCounts {
    return this.#db
      .prepare(
        `SELECT count(*) AS total, total(done) AS done, total(priority = 'high' AND NOT done) AS urgent FROM tasks`,
      )
      .get() as TaskCounts
  }

  get(id: number): Task | undefined {
    const row = this.#db.prepare('SELECT * FROM tasks WHERE id = ?').get([id]) as Row | undefined
    return row && toTask(row)
  }

  create(fields: TaskFields): Task {
    const { lastInsertRowid } = this.#insertStatement().run(toColumns(fields))
    return { id: Number(lastInsertRowid), version: 1, ...fields }
  }

  /** The version at which the title, the priority or the notes were last written. A tick does not count. */
  lastEditOf(id: number): number {
    const row = this.#db.prepare('SELECT last_edit FROM tasks WHERE id = ?').get([id])
    return (row as { last_edit: number }).last_edit
  }

  replace(task: Task, isEdit: boolean): Task {
    const version = task.version + 1
    this.#db
      .prepare(
        'UPDATE tasks SET title = ?, folded_title = ?, notes = ?, priority = ?, done = ?, version = ?, last_edit = ? WHERE id = ?',
      )
      .run([...toColumns(task), version, isEdit ? version : this.lastEditOf(task.id), task.id])
    return { ...task, version }
  }

  delete(id: number): void {
    this.#db.prepare('DELETE FROM tasks WHERE id = ?').run([id])
  }

  #seed(): void {
    this.#db.exec(`CREATE TABLE tasks (
      id INTEGER PRIMARY KEY AUTOINCREMENT, title TEXT NOT NULL, folded_title TEXT NOT NULL,
      notes TEXT NOT NULL, priority TEXT NOT NULL, done INTEGER NOT NULL)`)
    const insert = this.#insertStatement()
    for (const task of seedTasks(SEEDED_TASKS)) insert.run(toColumns(task))
  }

  #insertStatement(): Database.Statement {
    return this.#db.prepare(
      'INSERT INTO tasks (title, folded_title, notes, priority, done) VALUES (?, ?, ?, ?, ?)',
    )
  }
}
