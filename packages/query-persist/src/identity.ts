export interface Identity {
  /** Names the app's storage and channels. */
  name: string
  /** Whose data it is, such as a user's id. Nothing crosses from one owner to another. */
  owner?: string | number | null
}

/** JSON, so that no name and owner can be the start of another pair. */
export function namespaceOf(options: Identity): string {
  const { name, owner } = options ?? {}
  if (typeof name !== 'string' || !name) {
    throw new TypeError('A name is needed. Write { name: "my-app" }.')
  }
  if (owner != null && typeof owner !== 'string' && typeof owner !== 'number') {
    throw new TypeError(
      `owner must be a string or a number, not ${typeof owner}. Write { owner: user.id }.`,
    )
  }
  return `freshet${JSON.stringify([name, owner == null ? null : String(owner)])}`
}

export const randomId = (): string => Math.random().toString(36).slice(2) + Date.now().toString(36)
