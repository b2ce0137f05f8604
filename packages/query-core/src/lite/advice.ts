type Subject = 'client' | 'query' | 'filter'

let advised: Set<string> | undefined

/**
 * Warns, in development only and once for each mistake, of what the main entry would have understood.
 *
 * All of it sits inside the `if` so that bundlers drop it, and the `try` is for pages with no bundler,
 * where `process` does not exist.
 */
export function adviseOnOptions(subject: Subject, options: object | undefined): void {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const warn = (what: string): void => {
        if (advised?.has(what)) return
        ;(advised ??= new Set()).add(what)
        console.warn(
          '[freshet] %s',
          `The lite entry does not support ${what}. Remove that, or import from the main entry, without "/lite".`,
        )
      }
      const typesOf: Record<string, Record<string, string>> = {
        client: { defaultOptions: 'object' },
        defaultOptions: { queries: 'object' },
        filter: { queryKey: 'object' },
        query: {
          queryKey: 'object',
          queryFn: 'function',
          initialData: 'object string number boolean bigint',
          enabled: 'boolean',
          staleTime: 'number',
          gcTime: 'number',
          retry: 'boolean number',
          retryDelay: 'number',
          refetchInterval: 'number boolean',
          refetchOnWindowFocus: 'boolean',
        },
      }
      const checkKey = (part: unknown): void => {
        const { toJSON } = Object(part)
        if (typeof toJSON === 'function') return
        const kind = Object.prototype.toString.call(part).slice(8, -1)
        if (kind === 'Object' && part!.constructor !== Object)
          warn('an object that is not plain in a key')
        else if (kind === 'Object' || kind === 'Array') Object.values(part!).forEach(checkKey)
        else if (kind === 'Number' && !Number.isFinite(part)) warn(`${part} in a key`)
        else if (!/^(String|Number|Boolean|Null|Undefined|Function)$/.test(kind))
          warn(`a ${kind} in a key`)
      }
      const check = (kind: string, given: object): void => {
        if (typeof given !== 'object' || Array.isArray(given))
          return warn(`${kind} options that are not one object`)
        for (const [name, value] of Object.entries(given)) {
          if (value === undefined) continue
          const types = typesOf[kind]![name]
          if (!types) warn(`the ${kind} option ${name}`)
          else if (!types.includes(typeof value)) warn(`a ${typeof value} as ${name}`)
          else if (name === 'queryKey') checkKey(value)
          else if (name === 'defaultOptions') check(name, value)
          else if (name === 'queries') check('query', value)
        }
      }
      if (options) check(subject, options)
    }
  } catch {
    // Without a bundler there is no build mode to read, so behave as in production.
  }
}
