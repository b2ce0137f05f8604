import { timesIn } from '../../modelServer'
import type { App } from '../app'
import type { Journal } from '../journal'
import type { Id, Project, Server, Task } from '../server'
import { nameOf, type Ledger, type Write } from './ledger'

const [NEVER, ONCE, ONCE_OR_TWICE] = [[0], [1], [1, 2]]

/** Checks that one page shows the confirmed data plus the pending writes. */
export class ScreenOracle {
  readonly #stableIds = { projects: new Map<string, unknown>(), tasks: new Map<string, unknown>() }
  readonly #openedAt: number
  #checked: unknown[] = []

  constructor(
    readonly app: App,
    readonly ledger: Ledger,
    readonly server: Server,
    readonly journal: Journal,
  ) {
    this.#openedAt = journal.clock.now
  }

  check(): void {
    const { projects, tasks, comments, votes } = this.app.screen
    // Most tasks change nothing here, and whatever happens elsewhere is in the journal.
    const inputs = [projects, tasks, comments, votes, this.app.isRestored, this.journal.length]
    if (inputs.every((input, i) => input === this.#checked[i])) return
    this.#checked = inputs

    for (const write of this.ledger.writes) this.#checkCount(write)
    if (projects) this.#checkRows('projects', projects)
    if (tasks) this.#checkRows('tasks', tasks)
    if (!projects || !this.app.isRestored) return
    for (const { tag, projectId } of tasks ?? []) this.#checkParent(tag, projectId)
    for (const { tag, about } of comments ?? []) this.#checkParent(tag, about.projectIds[0]!)
  }

  /**
   * A page shows once each write that it knows to be pending or done, or found in its stored data. Any
   * other can only come with the server's data, so it may show if the server has applied it.
   */
  #allowedTimes(write: Write): number[] {
    const status = this.app.statuses.get(write.n)
    // The layer of a write that failed though it was applied lies over data that may hold it.
    const layered = write.isApplied && write.isInDoubt ? ONCE_OR_TWICE : ONCE
    // The retry of a creation reaches another tab a moment before those of the writes that need it.
    const isParentRetried = this.ledger.lineOf(write).some((each) => each !== write && each.retries)
    if (this.#isLive(write)) return status === 'kept' && isParentRetried ? [0, ...layered] : layered
    if (!write.isApplied) return NEVER
    return this.#wasInStoredData(write) ? layered : [0, ...layered]
  }

  /** It had moved from its own record into those of its queries before this page opened. */
  #wasInStoredData(write: Write): boolean {
    const { leftStorageAt = Infinity, cancellation, hasFailed, wasMissed } = write
    return leftStorageAt < this.#openedAt && !cancellation && !hasFailed && !wasMissed
  }

  #isLive(write: Write): boolean {
    const status = this.app.statuses.get(write.n)
    if (status === 'ending') return !this.ledger.hasCauseToFail(write)
    if (status === 'kept') return write.keepsLayer
    return status === 'pending' || status === 'succeeded'
  }

  #checkCount(write: Write): void {
    write.wasMissed ||= write.leftStorageAt! >= this.#openedAt && !this.app.statuses.has(write.n)
    if (this.#mayMissItsRow(write)) return
    const times = this.#timesShown(write)
    if (times === undefined || this.#allowedTimes(write).includes(times)) return
    const status = this.app.statuses.get(write.n) ?? 'unknown'
    const effect = write.route === 'deleteTask' ? 'has its row back' : `shows ${times} times`
    this.#fault(`${nameOf(write)}, which is ${status} there, ${effect}`)
  }

  /** A row may come from the server with nothing to say that a temporary id was its own. */
  #mayMissItsRow(write: Write): boolean {
    const creation = this.ledger.creationOf(write.tag)
    if (!creation?.isApplied || creation === write) return false
    if (creation.isInDoubt) return true
    if (creation.durable) return false
    if (creation.page === this.app.page) return this.#hasYetToHearId(creation, write)
    return !write.isApplied
  }

  /** Another tab can fetch a row that is not durable, and use its real id, before this one has the answer. */
  #hasYetToHearId(creation: Write, user: Write): boolean {
    const isAwaited = this.app.statuses.get(creation.n) === 'pending' || !!creation.isInDoubt
    return isAwaited && !creation.durable && user.page !== creation.page
  }

  /** Nothing, if the screen cannot tell. */
  #timesShown({ route, tag, project, n }: Write): number | undefined {
    const { projects, tasks, comments, votes } = this.app.screen
    const count = (rows?: Array<{ tag: string }>) => rows?.filter((row) => row.tag === tag).length
    const task = tasks?.find((row) => row.tag === tag)
    switch (route) {
      case 'vote':
        return votes === undefined ? undefined : timesIn(votes, n)
      case 'comment':
        return count(comments)
      case 'addProject':
        return count(projects)
      case 'addTask':
        return !task && this.#mayBeDeleted(tag!) ? undefined : count(tasks)
      case 'likeTask':
        return task && timesIn(task.likes, n)
      case 'moveTask': {
        const shown = task && this.#projectTagOf(task.projectId)
        return shown === undefined ? undefined : Number(shown === project)
      }
      default:
        // That a row is missing for a reason is checked with its creation.
        return task && 0
    }
  }

  #mayBeDeleted(tag: string): boolean {
    return this.ledger.of('deleteTask', tag).some((write) => this.#allowedTimes(write).includes(1))
  }

  #checkRows(list: 'projects' | 'tasks', rows: Array<Project | Task>): void {
    const { client, freshet } = this.app
    const first = list === 'projects' ? 'home' : 'dishes'
    if (!rows.some(({ tag }) => tag === first) && !this.#mayBeDeleted(first))
      this.#fault(`${first} is missing`)

    const known = this.#stableIds[list]
    const keys = new Set<unknown>()
    for (const { id, tag, owner } of rows) {
      // A creation that was given up loses its row. If it had arrived, a refetch brings a new one.
      const creation = this.ledger.creationOf(tag)
      if (creation?.isInDoubt || creation?.cancellation) continue
      const key = freshet.stableId(client, id, [list])
      if (!owner) this.#fault(`${tag} lacks the fields of its placeholder`)
      if (keys.has(key)) this.#fault(`${tag} shares its stableId with another row`)
      if ((known.get(tag) ?? key) !== key) this.#fault(`the stableId of ${tag} changed`)
      keys.add(key)
      known.set(tag, key)
    }
  }

  #checkParent(tag: string, projectId: Id): void {
    const project = this.#projectTagOf(projectId)
    const chosen = this.ledger.writes.filter((write) => write.tag === tag).map((w) => w.project)
    if (tag === 'dishes') chosen.push('home')
    // A creation that failed has left the screen, and one that is not durable is in one page only.
    const mayBeAway = (each: Write | undefined) => each && (each.hasFailed || !each.durable)
    if (project === undefined && chosen.some((each) => mayBeAway(this.ledger.creationOf(each))))
      return
    // A write that this page heard of after its parent was cancelled has failed, and may keep its layer.
    const isKept = (each: Write) => each.tag === tag && this.app.statuses.get(each.n) === 'kept'
    const isOrphan = chosen.some((each) => this.ledger.creationOf(each)?.cancellation)
    if (project === undefined && isOrphan && this.ledger.writes.some(isKept)) return
    if (project !== undefined && !chosen.includes(project)) this.#fault(`${tag} is in ${project}`)
    if (this.app.screen.projects!.some(({ id }) => id === projectId)) return

    // Two queries are not read at one instant, so a child may come before a parent that is news here.
    const creation = this.ledger.creationOf(project)
    const users = this.ledger.writes.filter((each) => each.tag === tag && each.project === project)
    if (creation && users.some((user) => this.#hasYetToHearId(creation, user))) return
    if (project === undefined || (creation && this.#isLive(creation)))
      this.#fault(`${tag} points to the project ${projectId}, which is not on screen`)
  }

  #projectTagOf(id: Id): string | undefined {
    const hasId = (project: Project) => project.id === id
    return (this.app.screen.projects?.find(hasId) ?? this.server.projects.find(hasId))?.tag
  }

  #fault(what: string): void {
    this.journal.fault(`in ${this.app.page.name}, ${what}`)
  }
}
