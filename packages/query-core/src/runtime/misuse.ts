/** Each is also the message in production, and is listed with its remedy in the manual. */
type Misuse =
  | 'key-not-array'
  | 'key-too-deep'
  | 'filters-not-object'
  | 'query-options-not-object'
  | 'mutation-options-not-object'
  | 'bad-hook-arguments'
  | 'bad-patch'
  | 'bad-invalidates'

/**
 * The error for a mistake in an app's code, which every bundle checks for. In development it names the
 * cause and the remedy. The `try` and the `if` are as in `advise`.
 */
export function misuse(code: Misuse, name?: string, given?: unknown): TypeError {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const example = typeof given === 'string' ? JSON.stringify(given) : '"tasks", 7'
      const messages: Record<Misuse, string> = {
        'key-not-array': `${name} must be an array, not ${given === null ? given : typeof given}. Write { ${name}: [${example}] }.`,
        'key-too-deep':
          'A key is cyclic or over 100 levels deep. Put an id in the key instead of the whole object.',
        'filters-not-object': `Filters must be an object, not a key. Write { ${name}: ["tasks"] }.`,
        'query-options-not-object':
          'Query options must be one object. Write { queryKey: ["tasks"], queryFn }.',
        'mutation-options-not-object': 'Mutation options must be one object. Write { mutationFn }.',
        'bad-hook-arguments':
          'A hook takes one object of options, and then a QueryClient if any. Write { queryKey: ["tasks"], queryFn }.',
        'bad-patch':
          'patch takes a key or filters, and a function. Write patch(["tasks"], (tasks) => [...tasks, task]).',
        'bad-invalidates': 'invalidates must be a list of keys or filters. Write [["tasks"]].',
      }
      return new TypeError(messages[code])
    }
  } catch {
    // With no bundler, as in production.
  }
  return new TypeError(`Freshet: ${code}`)
}

/** Its message starts as TanStack Query's does, in production too. */
export function badEnabled(given: unknown): TypeError {
  let message = 'Expected enabled to be a boolean or a callback that returns a boolean'
  try {
    if (process.env.NODE_ENV !== 'production')
      message += `, not ${typeof given}. Write enabled: !!value.`
  } catch {
    // As in `misuse`.
  }
  return new TypeError(message)
}
