import type { OutboxWrite } from '@freshet/query-core'
import type { App } from './app'
import * as mishaps from './mishaps'
import { nameOf, type Intent } from './oracle/ledger'
import type { Route } from './server'
import { numberOf } from './statuses'
import type { Trouble } from './troubles'
import type { World } from './world'

/** Something that the user or the surroundings do to a page. It does nothing where it makes no sense. */
export type Action = (world: World, app: App) => void

const UNDO_TIMEOUT = 120

/** No user gets to a second button of one write sooner. */
const REACTION_TIME = 100

function submit(
  { chance, journal, ledger, refetchesAfterWrites }: World,
  app: App,
  target: Pick<Intent, 'route' | 'tag' | 'project'>,
  variablesOf: (n: number) => unknown,
): void {
  // A write that may give up with its outcome unknown needs the refetch.
  const mayBeFleeting =
    refetchesAfterWrites && target.route !== 'moveTask' && target.route !== 'deleteTask'
  const write = ledger.add(app.page, {
    ...target,
    durable: !(mayBeFleeting && chance.odds(0.2)),
    scope: chance.pick([undefined, undefined, 'one', 'two']),
    undoTimeout: chance.odds(target.route === 'deleteTask' ? 0.8 : 0.15) ? UNDO_TIMEOUT : 0,
    keepsLayer: chance.odds(0.2),
  })
  const { n, durable, scope, undoTimeout, keepsLayer } = write
  const variables = variablesOf(n)
  const how = JSON.stringify({ variables, durable, scope, undoTimeout, keepsLayer })
  journal.step(`${app.page.name} submits ${nameOf(write)} ${how}`)
  app.submit(target.route, n, variables, {
    durable,
    undoTimeout,
    scope: scope ? { id: scope } : undefined,
    retry: durable ? chance.pick([0, undefined]) : 1,
    rollbackOnError: !keepsLayer,
  })
}

/** Half of the time the newest row, which is the likeliest to have a temporary id. */
const pickRow = <T>({ chance }: World, rows: T[] = []) =>
  chance.odds(0.5) ? rows.at(-1) : chance.pick(rows)

const addProject: Action = (world, app) => {
  const tag = `project ${world.ledger.writes.length}`
  submit(world, app, { route: 'addProject', tag }, () => ({ tag, title: ` ${tag} ` }))
}

const addTask: Action = (world, app) => {
  const project = pickRow(world, app.screen.projects)
  if (!project) return
  const tag = `task ${world.ledger.writes.length}`
  const task = { tag, title: ` ${tag} `, projectId: project.id }
  submit(world, app, { route: 'addTask', tag, project: project.tag }, () => task)
}

/** A task is moved once and to another project, so that its place tells whether the move shows. */
const moveTask: Action = (world, app) => {
  const [task, project] = [pickRow(world, app.screen.tasks), pickRow(world, app.screen.projects)]
  if (!task || !project || world.ledger.of('moveTask', task.tag).length) return
  if (project.tag === (world.ledger.creationOf(task.tag)?.project ?? 'home')) return
  const move = { id: task.id, projectId: project.id }
  submit(world, app, { route: 'moveTask', tag: task.tag, project: project.tag }, () => move)
}

const likeTask: Action = (world, app) => {
  const task = pickRow(world, app.screen.tasks)
  if (task) submit(world, app, { route: 'likeTask', tag: task.tag }, (n) => ({ id: task.id, n }))
}

const deleteTask: Action = (world, app) => {
  const task = pickRow(world, app.screen.tasks)
  if (task) submit(world, app, { route: 'deleteTask', tag: task.tag }, () => task.id)
}

const comment: Action = (world, app) => {
  const project = pickRow(world, app.screen.projects)
  if (!project) return
  const tag = `comment ${world.ledger.writes.length}`
  const variables = { tag, about: { projectIds: [project.id] } }
  submit(world, app, { route: 'comment', tag, project: project.tag }, () => variables)
}

const vote: Action = (world, app) => submit(world, app, { route: 'vote' }, (n) => ({ n }))

/** After its undo window, a write that is cancelled may have arrived, which takes a refetch to learn. */
const cancel: Action = ({ chance, clock, journal, ledger, refetchesAfterWrites }, app) => {
  const pending = ledger.writes.filter(
    ({ n, cancellation }) => app.statuses.get(n) === 'pending' && !cancellation,
  )
  const undoable = pending.filter((write) => clock.now < write.undoableUntil)
  const write = chance.pick(refetchesAfterWrites && chance.odds(0.3) ? pending : undoable)
  if (!write) return
  write.cancellation = { page: app.page, isUndo: undoable.includes(write) }
  journal.step(`${app.page.name} cancels ${nameOf(write)}`)
  app.cancel(write.n)
}

/** A write that has been refused for good may be edited, once. One that may have arrived must not be. */
export function handleFailed(world: World, app: App, failed: OutboxWrite, mayRetry: boolean): void {
  const { chance, clock, journal, ledger } = world
  const write = ledger.writes[numberOf(failed)]!
  if (clock.now < (write.handledAt ?? 0) + REACTION_TIME) return
  write.handledAt = clock.now
  write.undoableUntil = 0
  if (!mayRetry || chance.odds(0.25)) {
    journal.step(`${app.page.name} discards ${nameOf(write)}`)
    write.cancellation = { page: app.page, isUndo: false }
    return failed.discard()
  }
  const isInvalid = write.refusal === 422 && (failed.error as any).status === 422
  const edits = isInvalid && !write.isEdited && EDITABLE.includes(write.route) && chance.odds(0.8)
  journal.step(`${app.page.name} ${edits ? 'edits' : 'retries'} ${nameOf(write)}`)
  write.isEdited ||= edits
  write.retries++
  failed.retry(edits ? { ...(failed.variables as object), isEdited: true } : undefined)
}

const EDITABLE: Route[] = ['addProject', 'addTask', 'likeTask', 'comment', 'vote']

const seeToFailed: Action = (world, app) => {
  const failed = world.chance.pick(app.outbox.getCurrentResult().failed)
  if (failed) handleFailed(world, app, failed, true)
}

export const signIn: Action = ({ journal, network }, app) => {
  const { status, resume } = app.outbox.getCurrentResult()
  if (network.isSignedIn && status !== 'blocked') return
  journal.step(`${app.page.name} signs in`)
  network.isSignedIn = true
  resume()
}

/** The user types where the whole text is, so two drafts of one note never truly conflict. */
const type: Action = (world, app) => {
  const { apps, chance, journal, notes, storage } = world
  const note = chance.pick(notes)!
  const resultIn = (each: App) => each.editors.get(note.id)?.observer.getCurrentResult()
  const result = resultIn(app)
  if (!result || !note.isUpToDate(result.draft?.text)) return
  if (apps.some((each) => each !== app && resultIn(each)?.hasUnsavedChanges)) return
  const hasDraft = storage.keysOf('draft').some((key) => key.includes(`["note",${note.id}]`))
  if (hasDraft && !result.hasUnsavedChanges && !note.wasLastTypedIn(app.page)) return

  const word = `(${note.id}.${++world.wordsTyped})`
  journal.step(`${app.page.name} types ${word} in note ${note.id}`)
  note.onTyped(app.page, word)
  result.setDraft((draft) => ({ ...draft!, text: `${draft!.text} ${word} ` }))
}

const toggleEditor: Action = ({ chance, journal, notes }, app) => {
  const { id } = chance.pick(notes)!
  const editor = app.editors.get(id)
  journal.step(`${app.page.name} ${editor ? 'closes' : 'opens'} note ${id}`)
  if (editor) editor.close()
  else app.openEditor(id)
}

const refresh: Action = ({ journal }, app) => {
  journal.step(`${app.page.name} invalidates everything`)
  void app.client.invalidateQueries()
}

const switchTab: Action = ({ apps, chance, journal }, app) => {
  const isSideBySide = chance.odds(0.5)
  journal.step(isSideBySide ? 'all tabs are visible' : `only ${app.page.name} is visible`)
  for (const each of apps) if (!each.isLeaving) each.page.setVisible(isSideBySide || each === app)
}

/** How often each is picked, and the trouble that a schedule needs to have it at all. */
const WEIGHTS: Array<[Action, number, Trouble?]> = [
  [addProject, 3],
  [addTask, 4],
  [moveTask, 2],
  [likeTask, 3],
  [deleteTask, 3],
  [comment, 2],
  [vote, 3],
  [cancel, 3],
  [seeToFailed, 7],
  [refresh, 1],
  [switchTab, 1],
  [type, 14, 'typing'],
  [toggleEditor, 2, 'typing'],
  [signIn, 4, 'expiry'],
  [mishaps.expireToken, 2, 'expiry'],
  [mishaps.changeNetwork, 3],
  [mishaps.spellOf('portal'), 3, 'portal'],
  [mishaps.spellOf('serverErrors'), 3, 'serverErrors'],
  [mishaps.breakStorage, 5, 'storage'],
  [mishaps.jumpClock, 4, 'clock'],
  [mishaps.reload, 1, 'closing'],
  [mishaps.crash, 1, 'closing'],
  [mishaps.crashBrowser, 1, 'closing'],
]

export const actionsFor = (troubles: Set<Trouble>): Action[] =>
  WEIGHTS.flatMap(([action, weight, trouble]) =>
    !trouble || troubles.has(trouble) ? Array<Action>(weight).fill(action) : [],
  )
