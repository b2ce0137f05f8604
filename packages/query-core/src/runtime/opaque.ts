const PUBLIC_FIELDS = [
  'queryKey',
  'queryHash',
  'mutationId',
  'gcTime',
  'options',
  'state',
  'observers',
  'config',
]

/** The base of the objects that apps hold. The build makes their private fields plain, and this keeps others out. */
export abstract class Opaque {
  /** @internal Keeps Vue and Solid from wrapping it in a Proxy, which the caches would take for another object. */
  get [Symbol.toStringTag](): string {
    return 'Freshet'
  }

  /** @internal The other fields are cyclic, and lead to the whole cache. */
  toJSON(): object {
    return Object.fromEntries(PUBLIC_FIELDS.map((name) => [name, this[name as keyof this]]))
  }
}
