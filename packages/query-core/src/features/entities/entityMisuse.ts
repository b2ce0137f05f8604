type EntityMisuse =
  | 'entity-without-name'
  | 'entity-defined-twice'
  | 'not-an-entity'
  | 'bad-entities-option'
  | 'bad-entity-patch'
  | 'bad-entity-put'
  | 'bad-entity-remove'

/** As the kernel's `misuse`. `name` is the entity's, and `user` says what wanted it. */
export function entityMisuse(code: EntityMisuse, name?: string, user?: string): TypeError {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const messages: Record<EntityMisuse, string> = {
        'entity-without-name': 'An entity needs a name. Write defineEntity({ name: "task" }).',
        'entity-defined-twice': `${user} uses a second entity named "${name}", and the two will not follow each other. Call defineEntity once, and import the result.`,
        'not-an-entity': 'That is no entity. Give what defineEntity returned, and define it first.',
        'bad-entities-option': `The entities of ${user} must say how its data holds them. Write Task.one(), Task.list() or Task.count().`,
        'bad-entity-patch': `${name}.patch takes the patch of optimistic, an id and a function. Write patch(patch, id, (item) => ({ ...item, done: true })).`,
        'bad-entity-put': `${name}.put takes an item with its id. Write put(client, { id, … }).`,
        'bad-entity-remove': `${name}.remove takes the id alone. Write remove(client, task.id).`,
      }
      return new TypeError(messages[code])
    }
  } catch {
    // With no bundler, as in production.
  }
  return new TypeError(`Freshet: ${code}`)
}
