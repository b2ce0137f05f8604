import type { VNode } from 'preact'
import { MutationLink } from '../parts/links'
import { CAUSES, type Fetch } from './traceText'

/** Answers "why did this fetch?". */
export function Cause({ fetch: { cause, invalidatedBy } }: { fetch: Fetch }): VNode {
  const links = invalidatedBy.map((name, index) => [index > 0 && ', ', <MutationLink {...name} />])
  if (cause === 'invalidation' && links.length) return <>Invalidated by {links}</>
  return (
    <>
      {CAUSES[cause]} {links.length > 0 && <>It had been invalidated by {links}</>}
    </>
  )
}
