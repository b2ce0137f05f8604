import { isDeepEqual } from '../../sharing/replaceEqualDeep'
import type { DraftKeeper, KeptDraft } from './draftRegistry'
import type { DraftSettings } from './draftSettings'
import { changesOverlap } from './mergeThreeWay'

/** Notes that the user is writing something newer than the drafts that wait for a query's editor. */
export function overtakeWaiting(keeper: DraftKeeper, queryHash: string): void {
  for (const kept of keeper.waiting(queryHash))
    if (!kept.mayBeOvertaken) keeper.replace(kept, { ...kept, mayBeOvertaken: true })
}

/** Whether a draft can be shown without taking away any of `shown`, which the user has just written. */
export function fitsBeside(
  shown: unknown,
  { value, base }: KeptDraft,
  { merge, cannotAsk }: DraftSettings,
): boolean {
  if (cannotAsk || isDeepEqual(shown, base) || isDeepEqual(shown, value)) return true
  return !!merge && !changesOverlap(shown, value, base)
}
