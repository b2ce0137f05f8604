import { replaceEqualDeep } from './replaceEqualDeep'

export interface SharingOptions {
  /**
   * Whether new data reuses the unchanged parts of the old, or a function that does that work. The
   * default is true.
   */
  structuralSharing?: boolean | ((oldData: unknown | undefined, newData: unknown) => unknown)
}

/** Applies a query's `structuralSharing` option. */
export function shareData<T>(previous: unknown, next: T, { structuralSharing }: SharingOptions): T {
  if (typeof structuralSharing === 'function') return structuralSharing(previous, next) as T
  return structuralSharing === false ? next : replaceEqualDeep(previous, next)
}
