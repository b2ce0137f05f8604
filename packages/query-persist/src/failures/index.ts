export { findInterception, interceptionOf } from './interception'
export { judge, leavesOutcomeUnknown, renewalMayPass, retryAfterOf, type Verdict } from './judge'
