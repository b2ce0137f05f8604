import { effect, stop } from 'vue'

/** Calls `read` so that the running effect does not depend on it. Vue exports nothing for that. */
export function untracked<T>(read: () => T): T {
  let value!: T
  stop(effect(() => (value = read())))
  return value
}
