// Where the core differs on purpose, in every framework. Each is a row of docs/migration.md.
import type { Situation } from './driver'
import type { Action, HookKind, HookPlan, Program } from './programs'

/** The program with each hook's options changed. `first` is those of its first hook. */
export function withOptions(
  program: Program,
  change: (
    options: HookPlan['options'],
    first: HookPlan['options'],
    kind: HookKind,
  ) => HookPlan['options'],
): Program {
  const first = program.components[0]!.hooks[0]!.options
  const components = program.components.map((component) => ({
    ...component,
    hooks: component.hooks.map((hook) => ({
      ...hook,
      options: { ...hook.options, ...change(hook.options, first, hook.kind) },
    })),
  }))
  return { ...program, components }
}

export const usesHook = ({ components }: Program, kind: HookKind): boolean =>
  components.some(({ hooks }) => hooks.some((hook) => hook.kind === kind))

export const mayFail = ({ ticks }: Program): boolean =>
  ticks.some(({ actions }) => actions.some((each) => each.kind === 'failing' && each.value))

export const withoutCoreDifferences = (program: Program): Program =>
  withOptions(program, ({ selects, placeholder, disabledBy }) => ({
    // A placeholder follows a changed `select`.
    placeholder: selects === 'by id' ? undefined : placeholder,
    // The peer fails a retry whose query has been given `skipToken` since.
    disabledBy: disabledBy && mayFail(program) ? 'enabled' : disabledBy,
  }))

export function wouldDifferInCore(action: Action, { client, earlier }: Situation): boolean {
  const cache = client.getQueryCache()
  const pages = cache.findAll({ queryKey: ['pages'] })
  // To fetch pages under `skipToken` is the app's mistake. If it then unmounts, only we keep the error.
  const mayLackFunction =
    (pages.length > 0 && earlier.some(({ kind }) => kind === 'setEnabled')) ||
    pages.some(({ observers }) =>
      observers.some(({ options }) => typeof options.queryFn !== 'function'),
    )
  switch (action.kind) {
    case 'invalidate':
      // An invalidation while a request is under way.
      return cache.findAll(action.filters).some(({ state }) => state.fetchStatus !== 'idle')
    case 'resetQueries':
      // The peer never collects an unobserved query once it has been reset.
      return cache.findAll(action.filters).some(({ observers }) => !observers.length)
    case 'refetch':
      return mayLackFunction
    case 'fetchNextPage':
      // A page that races a refetch, or lands on invalidated pages.
      return (
        mayLackFunction ||
        pages.some(({ state }) => state.isInvalidated || state.fetchStatus !== 'idle')
      )
    default:
      return false
  }
}

/** Whether the action makes a request after a key or `enabled` has changed in the same tick. */
export const followsChange = ({ kind }: Action, { earlier }: Situation): boolean =>
  ['invalidate', 'refetchQueries', 'resetQueries', 'refetch', 'fetchNextPage', 'mutate'].includes(
    kind,
  ) && earlier.some((each) => each.kind === 'setId' || each.kind === 'setEnabled')

/** The peer may show no failures to a hook that joins a retry. */
export const isRetrying = ({ client }: Situation): boolean =>
  client
    .getQueryCache()
    .findAll({ fetchStatus: 'fetching' })
    .some(({ state }) => state.fetchFailureCount)

/** The peer's mutation states may stay on their old filters when the id changes. */
export const showsMutations = ({ program, client }: Situation): boolean =>
  usesHook(program, 'mutationState') && client.getMutationCache().getAll().length > 0
