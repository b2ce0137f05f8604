import { weightOf } from '../modelServer'

export type Id = number | string

export interface Project {
  id: Id
  /** Names the row from its creation on, whatever its id. */
  tag: string
  title: string
  /** Only the server knows it. */
  owner: { name: string }
}

export interface Task extends Project {
  projectId: Id
  likes: bigint
}

export interface Comment {
  tag: string
  about: { projectIds: Id[] }
}

export interface Note {
  id: number
  text: string
}

export interface Reply {
  status: number
  body?: unknown
}

export const NOTE_IDS = [1, 2]
export const LISTS = ['projects', 'tasks', 'comments', 'votes', 'notes'] as const

const ok = (body?: unknown): Reply => ({ status: 200, body })
const NOT_FOUND: Reply = { status: 404 }
const owner = { name: 'me' }

/** The app's back end. Projects and tasks are numbered apart, so one id may name one of each. */
export class Server {
  projects: Project[] = [{ id: 1, tag: 'home', title: 'Home', owner }]
  tasks: Task[] = [{ id: 1, tag: 'dishes', title: 'Dishes', owner, projectId: 1, likes: 0n }]
  comments: Comment[] = []
  votes = 0n
  notes: Note[] = NOTE_IDS.map((id) => ({ id, text: '' }))

  #lastTaskId = 1
  readonly #replies = new Map<string, Reply>()

  readonly routes = {
    addProject: ({ tag, title }: Project) => {
      const project = { id: this.projects.length + 1, tag, title: title.trim(), owner }
      this.projects.push(project)
      return ok(project)
    },
    addTask: ({ tag, title, projectId }: Task) => {
      if (!this.#hasProject(projectId)) return NOT_FOUND
      const task = { id: ++this.#lastTaskId, tag, title: title.trim(), owner, projectId, likes: 0n }
      this.tasks.push(task)
      return ok(task)
    },
    moveTask: ({ id, projectId }: Task) =>
      this.#hasProject(projectId) ? this.#editTask(id, () => ({ projectId })) : NOT_FOUND,
    likeTask: ({ id, n }: { id: Id; n: number }) =>
      this.#editTask(id, ({ likes }) => ({ likes: likes + weightOf(n) })),
    deleteTask: (id: Id) => {
      const place = this.tasks.findIndex((task) => task.id === id)
      if (place < 0) return NOT_FOUND
      this.tasks.splice(place, 1)
      return ok()
    },
    comment: ({ tag, about }: Comment) => {
      if (!about.projectIds.every((id) => this.#hasProject(id))) return NOT_FOUND
      this.comments.push({ tag, about })
      return ok()
    },
    vote: ({ n }: { n: number }) => {
      this.votes += weightOf(n)
      return ok()
    },
    saveNote: ({ id, text }: Note) => ok(Object.assign(this.note(id), { text: text.trim() })),
  }

  note(id: number): Note {
    return this.notes.find((note) => note.id === id)!
  }

  read([name, id]: readonly unknown[]): Reply {
    const data = name === 'note' ? this.note(id as number) : this[name as (typeof LISTS)[number]]
    return ok(structuredClone(data))
  }

  /** The reply that was first given under an idempotency key. */
  replyTo(key: string): Reply | undefined {
    return structuredClone(this.#replies.get(key))
  }

  remember(key: string, reply: Reply): void {
    this.#replies.set(key, structuredClone(reply))
  }

  #hasProject(id: Id): boolean {
    return this.projects.some((project) => project.id === id)
  }

  #editTask(id: Id, changes: (task: Task) => Partial<Task>): Reply {
    const task = this.tasks.find((task) => task.id === id)
    return task ? ok(Object.assign(task, changes(task))) : NOT_FOUND
  }
}

export type Route = keyof Server['routes']
