// Takes the place of solidExports.ts in the build for the `solid2` condition. A computed name keeps
// all of Solid in an app's bundle, and version 2 is large.
import * as solid from 'solid-js'

const USED: Record<string, unknown> = {
  createMemo: solid.createMemo,
  createRenderEffect: solid.createRenderEffect,
  flush: (solid as any).flush,
  getObserver: (solid as any).getObserver,
  isHydrating: (solid as any).isHydrating,
  latest: (solid as any).latest,
  onSettled: (solid as any).onSettled,
  resolve: (solid as any).resolve,
  sharedConfig: solid.sharedConfig,
}

export const api = (name: string): any => USED[name]
