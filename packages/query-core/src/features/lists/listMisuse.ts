type ListMisuse = 'bad-new-item' | 'bad-placeholder' | 'bad-item-changes' | 'bad-item-id'

/** As the kernel's `misuse`, for what a helper's `mutate` is given. */
export function listMisuse(code: ListMisuse, helper: string): TypeError {
  try {
    if (process.env.NODE_ENV !== 'production') {
      const messages: Record<ListMisuse, string> = {
        'bad-new-item': `${helper} takes the new item. Write mutate({ title: "…" }).`,
        'bad-placeholder':
          'placeholder must give the new item. Write (variables) => ({ ...variables, done: false }).',
        'bad-item-changes': `${helper} takes an id and changes. Write mutate({ id, done: true }).`,
        'bad-item-id': `${helper} takes the id alone. Write mutate(task.id).`,
      }
      return new TypeError(messages[code])
    }
  } catch {
    // With no bundler, as in production.
  }
  return new TypeError(`Freshet: ${code}`)
}
