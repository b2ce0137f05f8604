// The manual's Vue and Svelte components, templates included, under each framework's own checker.
import { spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { parsePage, readManual, root } from '../pages'
import { placedSamplesOf } from '../samples'
import { textOf } from '../typeErrors'

const FAULTY = `
~~~vue
<script setup lang="ts">
const { data } = useQuery(tasksQuery)
</script>
<template>{{ data?.[0]?.tilte }}</template>
~~~

~~~svelte
<script lang="ts">
  const tasks = createQuery(() => tasksQuery)
</script>
{tasks.data?.[0]?.tilte}
~~~
`

const samples = [...readManual(), parsePage('faulty.md', FAULTY)].flatMap(placedSamplesOf)

function write(path: string, text: string) {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}

/** Puts a framework's components on disk, with the modules of their pages. */
function writeProject(framework: string) {
  const project = join(import.meta.dirname, 'projects', framework)
  rmSync(project, { recursive: true, force: true })
  const isComponent = ({ block, code, framework: own }: (typeof samples)[number]) =>
    own === framework && block !== code
  const folders = new Set(samples.filter(isComponent).map(({ folder }) => folder))
  for (const sample of samples.filter(({ folder }) => folders.has(folder))) {
    const { folder, file, line, block, code } = sample
    if (isComponent(sample)) {
      const text = block.replace(code, () => `${textOf(sample)}\n`)
      write(join(project, folder, file ?? `line-${line}.${framework}`), text)
    } else if (file?.endsWith('.ts')) write(join(project, folder, file), code)
  }
  const config = {
    extends: join(root, 'tsconfig.base.json'),
    compilerOptions: { jsx: 'preserve', types: [] },
    include: [`**/*.${framework}`],
    vueCompilerOptions: { checkUnknownComponents: true },
  }
  write(join(project, 'tsconfig.json'), JSON.stringify(config))
  return project
}

test.each([
  ['vue', 'vue-tsc', ['--noEmit']],
  ['svelte', 'svelte-check', ['--output', 'machine', '--tsconfig', 'tsconfig.json']],
])('the only fault in the %s templates is the one that was planted', (framework, checker, args) => {
  const { stdout } = spawnSync(join(root, 'tests/node_modules/.bin', checker), args, {
    cwd: writeProject(framework),
    encoding: 'utf8',
  })
  const faults = stdout.split('\n').filter((line) => / (error|ERROR|WARNING) /.test(line))
  expect(faults).toEqual([expect.stringMatching(/faulty\.md.*tilte/)])
})
