let advised: Set<string> | undefined

/**
 * Warns, in development only and once for each name, of a mutation's options that only the main entry
 * has. The `if` lets bundlers drop it all, and the `try` is for pages with no `process`.
 */
export function adviseOnMutation(options: object | undefined, isForOneCall?: boolean): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      for (const [name, value] of Object.entries(options ?? {})) {
        const isCallback = ['onSuccess', 'onError', 'onSettled'].includes(name)
        const isLacking = isForOneCall ? isCallback : !isCallback && name !== 'mutationFn'
        const what = isForOneCall ? `${name} in a call of mutate` : `the mutation option ${name}`
        if (!isLacking || value === undefined || advised?.has(what)) continue
        ;(advised ??= new Set()).add(what)
        console.warn(
          '[freshet] %s',
          `The lite entry does not support ${what}. Remove that, or import from the main entry, without "/lite".`,
        )
      }
    }
  } catch {
    // Without a bundler there is no build mode to read, so behave as in production.
  }
}
