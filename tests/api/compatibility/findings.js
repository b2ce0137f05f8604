/**
 * A finding is `{ path, problem, member }`: the steps from the type that was compared, what is wrong
 * there, and the declaration of the innermost released member on the way.
 */
export const found = (problem) => [{ path: [], problem }]

export const under = (step, findings, member) =>
  findings.map((each) => ({ ...each, path: [step, ...each.path], member: each.member ?? member }))

/** One change shows wherever its type is used. Keeps the finding of lowest `rank` for each. */
export function onePerCause(findings, rank = ({ path }) => path.length) {
  const kept = new Map()
  for (const finding of findings) {
    const { member, path, problem } = finding
    const place = member ? `${member.getSourceFile().fileName}:${member.pos}` : path.join('')
    const cause = `${place} ${problem}`
    if (!kept.has(cause) || rank(finding) < rank(kept.get(cause))) kept.set(cause, finding)
  }
  return [...kept.values()]
}

/** Nothing if any candidate passes, and otherwise what is wrong with the first. */
export function unlessAnyPasses(candidates, check) {
  return candidates.some((each) => !check(each).length) ? [] : check(candidates[0])
}
