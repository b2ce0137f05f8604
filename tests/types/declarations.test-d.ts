import * as react from '@freshet/react-query'
import * as solid from '@freshet/solid-query'
import * as svelte from '@freshet/svelte-query'
import * as vue from '@freshet/vue-query'
import { expectTypeOf, test } from 'vitest'
import { mutationFn, paging, queryFn, queryKey, task } from './fixtures'

const query = { queryKey, queryFn }

// With `declaration` on, this only compiles if every type in it can be named by an app.
export const declared = [
  react.queryOptions(query),
  react.queryOptions({ ...query, initialData: task }),
  react.queryOptions({ queryKey, queryFn: react.skipToken }),
  react.infiniteQueryOptions({ ...query, ...paging }),
  react.mutationOptions({ mutationKey: queryKey, mutationFn }),
  solid.queryOptions(query),
  solid.queryOptions({ ...query, initialData: task }),
  solid.queryOptions({ queryKey, queryFn: solid.skipToken }),
  solid.infiniteQueryOptions({ ...query, ...paging }),
  solid.mutationOptions({ mutationKey: queryKey, mutationFn }),
  svelte.queryOptions(query),
  svelte.queryOptions({ ...query, initialData: task }),
  svelte.queryOptions({ queryKey, queryFn: svelte.skipToken }),
  svelte.infiniteQueryOptions({ ...query, ...paging }),
  svelte.mutationOptions({ mutationKey: queryKey, mutationFn }),
  vue.queryOptions(query),
  vue.queryOptions({ ...query, initialData: task }),
  vue.queryOptions({ queryKey, queryFn: vue.skipToken }),
  vue.infiniteQueryOptions({ ...query, ...paging }),
  vue.mutationOptions({ mutationKey: queryKey, mutationFn }),
] as const

test('declared options can be exported from a library', () => {
  expectTypeOf(declared[0].queryKey).toExtend<react.AnyDataTag>()
})
