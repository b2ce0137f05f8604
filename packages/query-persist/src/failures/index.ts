export { findInterception, interceptionOf } from './interception'
export { judge, leavesOutcomeUnknown, retryAfterOf, type Verdict } from './judge'
