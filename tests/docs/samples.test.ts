import { expect, test } from 'vitest'
import { parsePage, readManual } from './pages'
import { placedSamplesOf } from './samples'
import { typeErrors } from './typeErrors'

const FAULTY = `
~~~ts
useQuery({ ...taskQuery(id), staleTime: 'soon' })
~~~

~~~tsx
const { data } = useQuery(tasksQuery)
return <p>{data.length}</p>
~~~

~~~vue
<template>{{ data }}</template>
<script setup lang="ts">
const { data } = useQuery(tasksQuery)
data.length
</script>
~~~

~~~svelte
<script>
  createQuery(() => taskQuery('7'))
</script>
~~~

~~~ts
// src/whole.ts
fetchTask(7)
~~~
`

const pages = [...readManual(), parsePage('faulty.md', FAULTY)]
const errors = typeErrors(pages.flatMap(placedSamplesOf))
const isPlanted = (error: string) => error.startsWith('faulty.md')

test('the samples of the manual compile against the built packages', () => {
  expect(errors.filter((error) => !isPlanted(error)).join('\n')).toBe('')
})

test('a fault in any kind of sample is named by its page and line', () => {
  const places = errors.filter(isPlanted).map((error) => error.split(': ')[0])
  expect([...new Set(places)]).toEqual([3, 8, 15, 21, 27].map((line) => `faulty.md:${line}`))
})
