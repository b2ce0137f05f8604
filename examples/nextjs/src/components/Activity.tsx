'use client'

import { useIsFetching, useIsMutating } from '@freshet/react-query'

export function Activity() {
  const reads = useIsFetching()
  const writes = useIsMutating()
  return (
    <p role="status" className={reads + writes ? 'activity busy' : 'activity'}>
      {writes ? 'Saving' : reads ? 'Loading' : 'Idle'}
    </p>
  )
}
