/** A native app runs once, so nothing is amiss when it has no way to reach other tabs. */
export const hasTabs = (): boolean => globalThis.navigator?.product !== 'ReactNative'
