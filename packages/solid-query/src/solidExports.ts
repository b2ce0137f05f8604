import * as solid from 'solid-js'

/** By a computed name, so that a bundler does not insist on exports that one version lacks. */
export const api = (name: string): any => (solid as Record<string, unknown>)[name]
